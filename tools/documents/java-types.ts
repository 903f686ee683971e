// The Java helper's typed views of a definition and of its actions, from the protocol's schema.
import { type Action, isReturn, protocolJsonSchema, type SchemaNode } from "../../protocol";

const FOLDER = "adapters/java/src/main/java/dispatchtck/helper";
const KEYWORDS = ["default", "extends", "private"];

/** Names of lists that lose more than an s, or would hide a class of Java's. */
const SINGULARS: Record<string, string> = { cors: "CorsMapping", errors: "ErrorType" };

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);
const javadoc = (text: string | undefined): string[] =>
  text ? [`/** ${text.replaceAll("*/", "*&#47;").replace(/\s+/g, " ")} */`] : [];

interface Accessor {
  type: string;
  value: string;
  /** The record that its type names. */
  nested?: string[];
  /** Where the field is missing, it gives false or something empty. */
  hasDefault?: boolean;
}

function listOf(field: string, items: SchemaNode): Accessor {
  if (items.type === "string") return { type: "List<String>", value: `spec.texts("${field}")`, hasDefault: true };
  if (!items.properties) return { type: "List<Spec>", value: `spec.specs("${field}")`, hasDefault: true };
  const name = SINGULARS[field] ?? capitalised(field.replace(/s$/, ""));
  const value = `spec.specs("${field}").stream().map(${name}::new).toList()`;
  return { type: `List<${name}>`, value, nested: view(name, items), hasDefault: true };
}

function accessorOf(field: string, node: SchemaNode, owner: string): Accessor {
  const read = (type: string, method: string, hasDefault = false): Accessor => ({
    type,
    value: `spec.${method}("${field}")`,
    hasDefault,
  });
  if (node.items) return listOf(field, node.items);
  if (node.properties) {
    const name = capitalised(field);
    const value = `new ${name}(spec.spec("${field}"))`;
    return { type: name, value, nested: view(name, node), hasDefault: name === "Settings" };
  }
  if (node.type === "string") return read("String", "text");
  // A setting that is left out means the framework's default, which may be on.
  if (node.type === "boolean") return read("boolean", "flag", owner !== "Settings");
  // By its full name, as an action is called Map too.
  if (node.type === "object") return read("java.util.Map<String, String>", "map", true);
  if (node.type !== "integer") return node.$ref ? read("Spec", "spec") : read("Object", "value");
  return Number(node.maximum) < 2 ** 31
    ? read("int", "integer")
    : { type: "long", value: `spec.number("${field}", 0)` };
}

const BOXES: Record<string, string> = { boolean: "Boolean", int: "Integer", long: "Long" };

function view(name: string, { properties = {}, required = [], description }: SchemaNode): string[] {
  const fields = Object.entries(properties).filter(([field]) => field !== "do");
  const members = fields.flatMap(([field, node]) => {
    const { type, value, nested = [], hasDefault } = accessorOf(field, node, name);
    const method = KEYWORDS.includes(field) ? `${field}_` : field;
    const accessor =
      hasDefault || required.includes(field)
        ? `public ${type} ${method}() { return ${value}; }`
        : `public Optional<${BOXES[type] ?? type}> ${method}() { return spec.ifPresent("${field}", () -> ${value}); }`;
    return [...javadoc(node.description), accessor, ...nested];
  });
  return [...javadoc(description), `public record ${name}(Spec spec) {`, ...indented(members), "}"];
}

const source = (imports: string[], lines: string[]): string =>
  [
    "// Generated from the protocol's schema. Do not edit.",
    "package dispatchtck.helper;",
    "",
    ...imports.map((name) => `import java.util.${name};`),
    "",
    ...lines,
    "",
  ].join("\n");

function actionsClass({ oneOf = [] }: SchemaNode): string[] {
  const verbOf = (node: SchemaNode): string => String(node.properties?.do?.const);
  const returning = oneOf.map(verbOf).filter((verb) => isReturn({ do: verb } as Action));
  const members = oneOf.flatMap((node) => {
    const [verb, name] = [verbOf(node), capitalised(verbOf(node))];
    const constant = verb.replace(/[A-Z]/g, "_$&").toUpperCase();
    return [
      "",
      `public static final Verb<${name}> ${constant} = new Verb<>("${verb}", ${name}::new);`,
      ...view(name, node),
    ];
  });
  return [
    "/** Every action that a script can have. */",
    "public final class Actions {",
    ...indented([
      "/** The verbs that end a script with a value. */",
      `public static final Set<String> RETURNING = Set.of(${returning.map((verb) => `"${verb}"`).join(", ")});`,
      "",
      "private Actions() {}",
      ...members,
    ]),
    "}",
  ];
}

export function javaTypes(): Record<string, string> {
  const { Definition = {}, Action = {} } = protocolJsonSchema().$defs ?? {};
  const description = "An application as data. A name that is a keyword of Java's ends in an underscore.";
  return {
    [`${FOLDER}/Definition.java`]: source(["List", "Optional"], view("Definition", { ...Definition, description })),
    [`${FOLDER}/Actions.java`]: source(["Optional", "Set"], actionsClass(Action)),
  };
}
