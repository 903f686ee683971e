import type { Argument } from "../../protocol";
import { annotation, identifier, literal } from "./java-text";

const SOURCES: Partial<Record<Argument["from"], string>> = {
  path: "PathVariable",
  parameter: "RequestParam",
  header: "RequestHeader",
  cookie: "CookieValue",
  matrix: "MatrixVariable",
  parameters: "RequestParam",
  body: "RequestBody",
};

const TYPES: Partial<Record<NonNullable<Argument["type"]>, string>> = {
  integer: "Integer",
  boolean: "Boolean",
  size: "Size",
  uuid: "UUID",
  decimal: "java.math.BigDecimal",
  date: "java.time.LocalDate",
  dateTime: "java.time.OffsetDateTime",
  list: "List<String>",
  integers: "List<Integer>",
  map: "Map<String, String>",
  profile: "Profile",
  ticket: "Ticket",
  order: "Order",
  stock: "Stock",
  parcel: "Parcel",
  basket: "Basket",
};

const PRIMITIVES: typeof TYPES = { integer: "int", boolean: "boolean" };

export const ARGUMENT_CAPABILITIES = [
  ...["", ".optional", ".default", ".wrapped", ".primitive"],
  ...Object.keys(SOURCES).map((source) => `.from.${source}`),
  ...Object.keys(TYPES).map((type) => `.type.${type}`),
].map((part) => `handlers.arguments${part}`);

export const variableOf = ({ name }: Argument): string => identifier("argument", name);

export function javaTypeOf({ from, type, wrapped, primitive }: Argument): string {
  const named = type && ((primitive && PRIMITIVES[type]) || TYPES[type]);
  const held = type === "map" && from === "body" ? "Map<String, Object>" : (named ?? "String");
  return wrapped ? `Optional<${held}>` : held;
}

export function parameterOf(argument: Argument): string {
  const { name, from, optional, default: fallback } = argument;
  const mark = annotation(String(SOURCES[from]), {
    value: from === "body" || from === "parameters" ? undefined : literal(name),
    required: optional ? "false" : undefined,
    defaultValue: fallback === undefined ? undefined : literal(fallback),
  });
  return `${mark} ${javaTypeOf(argument)} ${variableOf(argument)}`;
}
