// The Java helper's typed views of a definition and of its actions, from the protocol's schema.
import {
  type Action,
  allCapabilities,
  ERROR_KINDS,
  isReturn,
  protocolJsonSchema,
  type SchemaNode,
} from "../../protocol";
import { capitalised, constantOf, enumOf, indented, javadoc, source } from "./java-syntax";
import { interfacesOf, view } from "./java-views";

const FOLDER = "adapters/java/src/main/java/dispatchtck/helper";

function actionsClass({ oneOf = [] }: SchemaNode): string[] {
  const verbOf = (node: SchemaNode): string => String(node.properties?.do?.const);
  const returning = oneOf.map(verbOf).filter((verb) => isReturn({ do: verb } as Action));
  const members = oneOf.flatMap((node) => {
    const [verb, name] = [verbOf(node), capitalised(verbOf(node))];
    return [
      "",
      `public static final Verb<${name}> ${constantOf(verb)} = new Verb<>("${verb}", ${name}::new);`,
      ...view({ name, prefix: `do.${verb}.` }, node),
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

function capabilitiesClass(definition: SchemaNode): string[] {
  const capabilities = allCapabilities();
  const typed = ["do", "observe", ...Object.keys(definition.properties ?? {})];
  const others = [...capabilities].filter(([name]) => !typed.includes(name.replace(/\..*/, "")));
  return [
    "/** The capabilities that no field, choice or action stands for, and the names of all. */",
    "public final class Capabilities {",
    ...indented([
      ...others.flatMap(([name, meaning]) => [
        ...javadoc(meaning),
        `public static final Capability ${constantOf(name)} = () -> "${name}";`,
      ]),
      "",
      `public static final List<String> ALL = List.of(${[...capabilities.keys()].map((name) => `"${name}"`).join(", ")});`,
      "",
      "private Capabilities() {}",
    ]),
    "}",
  ];
}

export function javaTypes(): Record<string, string> {
  const { Definition = {}, Action = {} } = protocolJsonSchema().$defs ?? {};
  const description = "An application as data. A name that is a keyword of Java's ends in an underscore.";
  const definition = view({ name: "Definition", prefix: "" }, { ...Definition, description }, interfacesOf(Definition));
  const errorKinds = enumOf("ErrorKind", Object.keys(ERROR_KINDS), []);
  return {
    [`${FOLDER}/Definition.java`]: source(["Arrays", "List", "Optional"], definition),
    [`${FOLDER}/Actions.java`]: source(["Arrays", "Optional", "Set"], actionsClass(Action)),
    [`${FOLDER}/Capabilities.java`]: source(["List"], capabilitiesClass(Definition)),
    [`${FOLDER}/ErrorKind.java`]: source(
      [],
      [...javadoc("The neutral names of a framework's own errors."), ...errorKinds],
    ),
  };
}
