// An object of the schema as a Java record. Each of the schema's words becomes a name in Java, so that an adapter which
// uses a renamed one no longer compiles.
import { allCapabilities, type SchemaNode } from "../../protocol";
import { capitalised, constantOf, enumOf, indented, javadoc, methodOf } from "./java-syntax";

/** Names of lists that lose more than an s, or would hide a class of Java's. */
const SINGULARS: Record<string, string> = { cors: "CorsMapping", errors: "ErrorType", pathPrefixes: "PathPrefix" };

/** Fields that several records have in common. Each record that has them all implements the interface. */
const INTERFACES: Record<string, { fields: string[]; parent?: string; description: string }> = {
  Component: { fields: ["name"], description: "An entry of a list that has a name." },
  Scripted: { parent: "Component", fields: ["script"], description: "A component with one main script." },
  Member: { parent: "Component", fields: ["controller"], description: "A component that may belong to a controller." },
  Registered: { parent: "Component", fields: ["registry"], description: "A strategy that the dispatcher looks up." },
  Ranked: { parent: "Registered", fields: ["order"], description: "A strategy that is asked in turn with others." },
  DeclaredStatus: { fields: ["code", "reason"], description: "The status that a method declares." },
  CorsPolicy: {
    fields: ["origins", "originPatterns", "methods", "headers", "exposedHeaders", "credentials", "maxAge"],
    description: "A CORS configuration.",
  },
};

const CAPABILITIES = allCapabilities();

interface Accessor {
  type: string;
  value: string;
  /** The record that its type names. */
  nested?: string[];
  /** Where the field is missing, it gives false or something empty. */
  hasDefault?: boolean;
}

/** A record or an interface, and where its fields lie in the tree of capabilities. An interface has no one place. */
interface Owner {
  name: string;
  prefix: string;
  isInterface?: boolean;
}

function listOf(field: string, items: SchemaNode, owner: Owner): Accessor {
  if (items.type === "string") return { type: "List<String>", value: `spec().texts("${field}")`, hasDefault: true };
  if (!items.properties) return { type: "List<Spec>", value: `spec().specs("${field}")`, hasDefault: true };
  const name = SINGULARS[field] ?? capitalised(field.replace(/s$/, ""));
  const value = `spec().specs("${field}").stream().map(${name}::new).toList()`;
  return {
    type: `List<${name}>`,
    value,
    nested: view({ name, prefix: `${owner.prefix}${field}.` }, items),
    hasDefault: true,
  };
}

function accessorOf(field: string, node: SchemaNode, owner: Owner): Accessor {
  const read = (type: string, method: string, hasDefault = false): Accessor => ({
    type,
    value: `spec().${method}("${field}")`,
    hasDefault,
  });
  if (node.items) return listOf(field, node.items, owner);
  if (node.properties) {
    const name = capitalised(field);
    const value = `new ${name}(spec().spec("${field}"))`;
    return {
      type: name,
      value,
      nested: view({ name, prefix: `${owner.prefix}${field}.` }, node),
      hasDefault: name === "Settings",
    };
  }
  if (node.type === "string") return read("String", "text");
  // A setting that is left out means the framework's default, which may be on.
  if (node.type === "boolean") return read("boolean", "flag", owner.name !== "Settings");
  // By its full name, as an action is called Map too.
  if (node.type === "object") return read("java.util.Map<String, String>", "map", true);
  if (node.type !== "integer") return node.$ref ? read("Spec", "spec") : read("Object", "value");
  return Number(node.maximum) < 2 ** 31
    ? read("int", "integer")
    : { type: "long", value: `spec().number("${field}", 0)` };
}

const BOXES: Record<string, string> = { boolean: "Boolean", int: "Integer", long: "Long" };

function choiceOf(field: string, node: SchemaNode, owner: Owner, isRequired: boolean): string[] {
  const [name, texts] = [capitalised(field), `owner.${methodOf(field)}()`];
  const capability = `${owner.prefix}${field}`.replace("do.observe.what", "observe");
  const single = isRequired ? [name, `named(${texts})`] : [`Optional<${name}>`, `${texts}.map(${name}::named)`];
  const [type, value] = node.items ? [`List<${name}>`, `${texts}.stream().map(${name}::named).toList()`] : single;
  return enumOf(`${name} implements Capability`, (node.items ?? node).enum ?? [], [
    `private static ${name} named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }`,
    `public static ${type} of(${owner.name} owner) { return ${value}; }`,
    `public boolean isIn(${owner.name} owner) { return owner.spec().mentions("${field}." + text); }`,
    `@Override public String capability() { return "${capability}." + text; }`,
  ]);
}

/** What stands for an optional field, where that has a capability of its own. */
function constantFor(field: string, node: SchemaNode, owner: Owner, { type, value }: Accessor): string[] {
  const [constant, capability] = [constantOf(field), `${owner.prefix}${field}`];
  if (!(owner.isInterface || CAPABILITIES.has(capability))) return [];
  if (node.items?.$ref) return [`public static final Callback ${constant} = new Callback("${capability}");`];
  const reader = `owner -> owner.spec().ifPresent("${field}", () -> ${value.replace("spec()", "owner.spec()")})`;
  const typed = `Field<${owner.name}, ${BOXES[type] ?? type}>`;
  return [`public static final ${typed} ${constant} = new Field<>("${capability}", ${owner.name}.class, ${reader});`];
}

function membersOf(owner: Owner, { properties = {}, required = [] }: SchemaNode): string[] {
  const modifier = owner.isInterface ? "default" : "public";
  const fields = Object.entries(properties).filter(([field]) => field !== "do");
  return fields.flatMap(([field, node]) => {
    const accessor = accessorOf(field, node, owner);
    const { type, value, nested = [], hasDefault } = accessor;
    const isRequired = required.includes(field);
    const method =
      hasDefault || isRequired
        ? `${type} ${methodOf(field)}() { return ${value}; }`
        : `Optional<${BOXES[type] ?? type}> ${methodOf(field)}() { return spec().ifPresent("${field}", () -> ${value}); }`;
    return [
      ...javadoc(owner.isInterface ? undefined : node.description),
      `${modifier} ${method}`,
      ...((node.items ?? node).enum ? choiceOf(field, node, owner, isRequired) : []),
      ...(isRequired || (node.items ?? node).enum ? [] : constantFor(field, node, owner, accessor)),
      ...nested,
    ];
  });
}

function fits(node: SchemaNode, interfaceName: string): boolean {
  const { fields = [], parent } = INTERFACES[interfaceName] ?? {};
  return fields.every((field) => node.properties?.[field]) && (!parent || fits(node, parent));
}

export function view(owner: Owner, node: SchemaNode, more: string[] = []): string[] {
  const isAction = owner.prefix.startsWith("do.");
  const interfaces = Object.keys(INTERFACES).filter((name) => !isAction && fits(node, name));
  const header = `${owner.name}(Spec spec)${interfaces.length > 0 ? ` implements ${interfaces.join(", ")}` : ""}`;
  return [
    ...javadoc(node.description),
    `public record ${header} {`,
    ...indented([...more, ...membersOf(owner, node)]),
    "}",
  ];
}

const objectsIn = (node: SchemaNode): SchemaNode[] =>
  Object.values(node.properties ?? {}).flatMap((field) => [field.items ?? field, ...objectsIn(field.items ?? field)]);

/** Each takes its fields from the first record that has them. */
export function interfacesOf(definition: SchemaNode): string[] {
  return Object.entries(INTERFACES).flatMap(([name, { fields, parent, description }]) => {
    const model = objectsIn(definition).find((node) => fits(node, name));
    if (!model) throw new Error(`No part of a definition has the fields of ${name}: ${fields}. Correct INTERFACES.`);
    const properties = Object.fromEntries(
      Object.entries(model.properties ?? {}).filter(([field]) => fields.includes(field)),
    );
    const members = membersOf({ name, prefix: "", isInterface: true }, { ...model, properties });
    return [
      ...javadoc(description),
      `public interface ${name}${parent ? ` extends ${parent}` : ""} {`,
      ...indented([...(parent ? [] : ["Spec spec();"]), ...members]),
      "}",
    ];
  });
}
