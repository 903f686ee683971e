// The short page for a first adapter. The stages say what is on it, and the schemas what each thing means.
import {
  allCapabilities,
  createdSchema,
  DEFAULT_PROFILE,
  type Definition,
  infoSchema,
  isReturn,
  neededCapabilities,
  PROTOCOL_VERSION,
  protocolJsonSchema,
  type SchemaNode,
  traceSchema,
} from "../../protocol";
import { FIRST_STAGES, STAGES, stageOf } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { definitionIn } from "../../runner/specification/definitions";
import { code, page, table } from "./markdown";

const { Info = {}, Created = {}, Trace = {} } = protocolJsonSchema().$defs ?? {};
const MEANINGS = allCapabilities();

const json = (value: unknown): string =>
  JSON.stringify(value, null, 1)
    .replace(/\n */g, " ")
    .replace(/\[ | \]/g, (end) => end.trim());
const block = (lines: string[]): string => ["```", ...lines, "```"].join("\n");

/** A piece of a definition as the page shows it, and a definition that has little else. */
type Piece = [shown: string, alone: Definition];

function piecesOf({ handlers = [], settings }: Definition): Piece[] {
  const field = (key: string, value: unknown): string => `"${key}": ${json(value)}`;
  const handler = (fields: object): Definition => ({ handlers: [{ name: "one", paths: [], ...fields }] });
  return [
    ...handlers.flatMap(({ script = [], ...fields }): Piece[] => [
      [field("handlers", [{ name: fields.name, paths: fields.paths, script: [] }]), handler({})],
      ...Object.entries(fields).flatMap(([key, value]) =>
        (key === "arguments" ? [value].flat().map((one) => [one]) : [value]).map(
          (part): Piece => [field(key, part), handler({ [key]: part })],
        ),
      ),
      ...script.map((action): Piece => [json(action), handler({ script: [action] })]),
    ]),
    ...(settings ? [[field("settings", settings), { settings }] satisfies Piece] : []),
  ];
}

function capabilityRow(capability: string, pieces: Piece[]): string[] {
  const [shortest] = pieces
    .flatMap(([shown, alone]) => (neededCapabilities(alone).includes(capability) ? shown : []))
    .filter((shown) => capability !== "handlers" || shown.startsWith('"handlers"'))
    .toSorted((one, other) => one.length - other.length);
  if (!shortest) throw new Error(`The first stages need ${capability}, and the page for them can't show it.`);
  const ends = isReturn({ do: capability.replace(/^do\./, "") } as Parameters<typeof isReturn>[0]);
  return [code(capability), code(shortest), `${MEANINGS.get(capability)}${ends ? " It ends the script." : ""}`];
}

function stageSections(catalogue: CatalogueEntry[]): string[] {
  const earlier = new Set<string>();
  return FIRST_STAGES.flatMap((stage, index) => {
    const definitions = catalogue.filter(({ tags }) => stageOf(tags) === stage).map(definitionIn);
    const needed = new Set(definitions.flatMap(neededCapabilities));
    const added = [...MEANINGS.keys()].filter((name) => needed.has(name) && !earlier.has(name));
    for (const name of added) earlier.add(name);
    const pieces = definitions.flatMap(piecesOf);
    return [
      `## Stage ${index + 1}: ${stage}`,
      `${STAGES[stage]}.`,
      table(
        ["Declare", "In a definition", "Meaning"],
        added.map((name) => capabilityRow(name, pieces)),
      ),
    ];
  });
}

/** The required fields of an answer, and these others. */
const fieldRows = (answer: string, { properties = {}, required = [] }: SchemaNode, others: string[] = []): string[][] =>
  [...required, ...others].map((field, index) => [
    index === 0 ? answer : "",
    code(field),
    properties[field]?.description ?? "",
  ]);

function example(): string[] {
  const script = [
    { do: "observe", what: "pathVariables" },
    { do: "body", text: "ok" },
  ] satisfies NonNullable<Definition["handlers"]>[number]["script"];
  const definition = { handlers: [{ name: "order", paths: ["/orders/{id}"], methods: ["GET"], script }] };
  const capabilities = neededCapabilities(definition);
  const info = { protocol: PROTOCOL_VERSION, name: "mine", version: "1.0", profile: DEFAULT_PROFILE, capabilities };
  const events = [
    { actor: "order", call: "handle" },
    { actor: "order", call: "observe", what: "pathVariables", value: { id: "7" } },
  ];
  return [
    "GET /_tck/info",
    `  200 ${json(infoSchema.parse(info))}`,
    "",
    `POST /_tck/apps ${json(definition)}`,
    `  201 ${json(createdSchema.parse({ id: "app-1", baseUrl: "http://127.0.0.1:8080/app-1" }))}`,
    "",
    "GET /app-1/orders/7",
    "  200 ok",
    "",
    "GET /_tck/apps/app-1/trace?wait=2000",
    `  200 ${json(traceSchema.parse({ settled: true, events }))}`,
    "",
    "DELETE /_tck/apps/app-1",
    "  204",
  ];
}

export function firstAdapterPage(catalogue: CatalogueEntry[]): string {
  const event = Trace.properties?.events?.anyOf?.[0]?.items ?? {};
  return page([
    "# A first adapter",
    `All that an adapter needs for the first [stages](levels.md#stages) (${FIRST_STAGES.join(", ")}), in any language. [The protocol](protocol.md) has the rules in full. \`npm run generate\` writes this page from the schemas and the stages.`,
    "## The calls",
    "With [a helper](adapter-helpers.md), these are served for you: go on to the stages. Otherwise, serve them on `127.0.0.1` at the port in `PORT`, several at once, and exit on SIGTERM. A scenario takes these calls, of which the third goes to your framework:",
    block(example()),
    table(
      ["In", "Field", "Meaning"],
      [
        ...fieldRows("The info", Info, ["underContextPath"]),
        ...fieldRows("A new application", Created),
        ...fieldRows("The trace", Trace),
        ...fieldRows("An event", event, ["what", "name", "value"]),
      ],
    ),
    'If the framework refuses a definition, answer 422 with `{ "error": "invalid-configuration", "message": "…" }`. If it has no way to express one, answer 501 with `{ "error": "unsupported", "message": "…" }`.',
    "## A handler",
    "Register each handler with your framework. When the framework calls it, record that, and carry out the actions of its `script` in order, each through the framework's own API. The adapter never matches a path, converts an argument or chooses a status or a content type: where the framework has no such concept, leave the capability out.",
    `${code("npx dispatch-tck next --command ./my-adapter")} says which capability to declare next, or shows the first failure. Each stage needs those of the stages before it too.`,
    ...stageSections(catalogue),
    "[The reference](protocol-reference.md) has the rest.",
  ]);
}
