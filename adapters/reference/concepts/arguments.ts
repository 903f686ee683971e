import { z } from "zod";
import type { Argument } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Call, Stage, Translation } from "../translation";
import { membersOf } from "./controllers";
import { describeFile } from "./uploads";
import { NOT_BLANK } from "./validation";

const ADDRESS: library.ObjectType = { name: "address", fields: { city: "text", zip: "integer" } };

const OBJECTS = {
  profile: { name: "profile", fields: { name: "text", age: "integer", role: "text" } },
  ticket: { name: "ticket", fields: { priority: "text", from: "text", dueDate: "text", urgent: "boolean" } },
  order: { name: "order", fields: { item: "text", quantity: "integer" }, immutable: true },
  basket: { name: "basket", fields: { address: ADDRESS, items: "list", notes: "map" } },
} satisfies Record<string, library.ObjectType>;

const VALID_ORDER = z.object({ item: NOT_BLANK, quantity: z.int().min(1).optional() });

const isObject = (type: Argument["type"]): type is keyof typeof OBJECTS => Object.hasOwn(OBJECTS, type ?? "");

function typeOf({ type }: Argument): Pick<library.Argument, "type" | "constants"> {
  if (type === "size") return { type: "enum", constants: ["SMALL", "MEDIUM", "LARGE"] };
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
  ...typeOf(described),
  schema: schemaOf(described),
});

/** A value as the protocol has it observed. */
function shown(value: unknown): unknown {
  if (value instanceof library.BindingErrors) return value.fields;
  if (value instanceof library.CalendarDate) return value.iso;
  if (Buffer.isBuffer(value)) return value.toString("hex");
  if (value?.constructor !== Object) return value;
  const { headers, ...members } = value as Record<string, unknown>;
  const all = headers instanceof Map ? { ...members, accept: headers.get("accept") } : (value as object);
  return Object.fromEntries(Object.entries(all).filter(([, member]) => member !== undefined));
}

/** A text that stands for a value of another type, so that no converter takes it for a text. */
class Spelt {
  constructor(private readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

/** The library leaves out a field that was never set. An object of the protocol's types has it, as null. */
function withAllFields({ fields }: library.ObjectType, object: unknown): object {
  const entries = Object.entries(fields).map(([name, type]) => {
    const value: unknown = Object(object)[name] ?? null;
    return [name, value !== null && typeof type === "object" ? withAllFields(type, value) : value];
  });
  return Object.fromEntries(entries);
}

/** An argument as a value of its declared type, for the converters to write. */
export function echoed(stage: Stage, { actor, invocation }: Call, name: string): unknown {
  const value = invocation?.args[name];
  if (value === undefined || value === null) return value;
  const handler = stage.all("handlers").find((each) => each.name === actor);
  const type = handler?.arguments?.find((each) => each.name === name)?.type;
  if (isObject(type)) return withAllFields(OBJECTS[type], value);
  return type === "size" || type === "uuid" ? new Spelt(String(value)) : value;
}

function partOf({ invocation }: Call, path: string): unknown {
  const [name = "", ...keys] = path.split(".");
  const within = (whole: unknown, key: string): unknown => (whole instanceof Map ? whole.get(key) : Object(whole)[key]);
  return keys.reduce(within, shown(invocation?.args[name]));
}

export default {
  route: (_stage, described) => ({ arguments: described.arguments?.map(argument) }),
  controller: (stage, described) => ({
    binderInitialisers: membersOf(stage.all("binders"), described).map(({ disallows }) => (binder) => {
      binder.disallowed = disallows;
    }),
  }),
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
    async argument({ invocation, request }, name) {
      const value = invocation?.args[name];
      if (value === invocation?.model) return "model";
      const areFiles = request.state.uploads && Array.isArray(value) && value[0]?.path;
      return areFiles ? Promise.all(value.map(describeFile)) : shown(value);
    },
    argumentPart: partOf,
    modelErrors: ({ model }, name) => shown(model?.get(library.errorsOf(name))),
  },
} satisfies Translation<"arguments">;
