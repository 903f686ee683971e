import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { z } from "zod";
import type { Argument } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Call, Stage, Translation } from "../translation";
import { describeFile } from "./uploads";
import { NOT_BLANK } from "./validation";

const ADDRESS: library.ObjectType = { name: "address", fields: { city: "text", zip: "integer" } };

const SIZES = { constants: ["SMALL", "MEDIUM", "LARGE"] };

const OBJECTS = {
  profile: { name: "profile", fields: { name: "text", age: "integer", role: "text" } },
  ticket: { name: "ticket", fields: { priority: "text", from: "text", dueDate: "text", urgent: "boolean" } },
  order: { name: "order", fields: { item: "text", quantity: "integer" }, immutable: true },
  stock: { name: "stock", fields: { item: "text", count: "integer" }, immutable: true, jsonDefaults: { count: 0 } },
  basket: { name: "basket", fields: { address: ADDRESS, items: "list", notes: "map" } },
  parcel: { name: "parcel", fields: { size: "enum", due: "date" }, details: { size: SIZES } },
  listing: { name: "listing", fields: { title: "text", photo: "file", papers: "files" } },
} satisfies Record<string, library.ObjectType>;

const VALID_ORDER = z.object({ item: NOT_BLANK, quantity: z.int().min(1).optional() });

const isObject = (type: Argument["type"]): type is keyof typeof OBJECTS => Object.hasOwn(OBJECTS, type ?? "");

function typeOf(type: Argument["type"]): Pick<library.Argument, "type" | "constants"> {
  if (type === "size") return { type: "enum", ...SIZES };
  return { type: isObject(type) ? OBJECTS[type] : type };
}

function schemaOf({ type, validated, minimum }: Argument): library.Argument["schema"] {
  if (minimum !== undefined) return z.int().min(minimum);
  return validated && type === "order" ? VALID_ORDER : undefined;
}

const argument = (described: Argument): library.Argument => ({
  ...described,
  from: described.from === "unmarked" ? undefined : described.from,
  type: undefined,
  ...typeOf(described.type),
  bodyType: typeOf(described.bodyType).type,
  optional: described.optional || described.wrapped,
  schema: schemaOf(described),
  validated: described.validated ?? false,
});

/** A value as the protocol has it observed. */
async function shown(value: unknown): Promise<unknown> {
  if (value instanceof library.BindingErrors) return value.fields;
  if (value instanceof library.CalendarDate || value instanceof library.OffsetDateTime) return value.iso;
  if (Buffer.isBuffer(value)) return value.toString("hex");
  if (value instanceof Readable) return text(value);
  if (value instanceof Writable) return "output";
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  if (value instanceof Map) return shownMembers([...value]);
  if (value?.constructor !== Object) return value;
  const { headers, ...members } = value as Record<string, unknown>;
  if (!(headers instanceof Map)) return shownMembers(Object.entries(value as object));
  if ("filename" in members) return describeFile(value as library.UploadedFile);
  return shownMembers(Object.entries({ ...members, accept: headers.get("accept") }));
}

async function shownMembers(members: [string, unknown][]): Promise<object> {
  const present = members.filter(([, member]) => member !== undefined);
  return Object.fromEntries(await Promise.all(present.map(async ([name, member]) => [name, await shown(member)])));
}

/** The stream that a handler takes as an argument, if any. */
export const outputOf = ({ invocation }: Call): Writable | undefined =>
  Object.values(invocation?.args ?? {}).find((value) => value instanceof Writable);

/** An argument as a value of its declared type, for the converters to write. */
export function echoed(stage: Stage, { actor, invocation }: Call, name: string): unknown {
  const value = invocation?.args[name];
  if (value === undefined || value === null) return value;
  const handler = stage.all("handlers").find((each) => each.name === actor);
  const type = handler?.arguments?.find((each) => each.name === name)?.type;
  if (type === "decimal") return library.jsonNumber(String(value));
  return type === "size" || type === "uuid" ? library.jsonText(String(value)) : value;
}

async function partOf({ invocation }: Call, path: string): Promise<unknown> {
  const [name = "", ...keys] = path.split(".");
  const within = (whole: unknown, key: string): unknown => Object(whole)[key];
  return keys.reduce(within, await shown(invocation?.args[name]));
}

export default {
  route: (_stage, described) => ({ arguments: described.arguments?.map(argument) }),
  settings: (stage) => ({
    argumentResolvers: stage.all("argumentResolvers").map(({ name: actor, argument: supported, value }) => ({
      supports: ({ name }) => name === supported,
      resolve(_argument, { request }) {
        stage.record({ actor, request }, "resolveArgument");
        return value;
      },
    })),
  }),
  observations: {
    argument({ invocation }, name) {
      const value = invocation?.args[name];
      return value === invocation?.model ? "model" : shown(value);
    },
    argumentPart: partOf,
    modelErrors: ({ model }, name) => shown(model?.get(library.errorsOf(name))),
  },
} satisfies Translation<"arguments">;
