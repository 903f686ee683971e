import { DispatchError } from "../../container";
import type { ObjectType } from "../../contracts";
import { captures } from "../../http/captures";
import { uncapitalised } from "./binding-values";

/** A client could otherwise have a list of any length made with one index. */
const MAX_GROWN_LENGTH = 256;

type Target = Record<string, unknown>;

/** What a parameter such as `address.city`, `items[0]` or `notes[gift]` names in an object. */
export interface Field {
  name: string;
  type: ObjectType["fields"][string];
  /** Makes what lies on the way to it, and gives the function that sets it. */
  reach(target: Target): (value: unknown) => void;
}

function inner<T>(target: Target, name: string, empty: T): T {
  target[name] ??= empty;
  return target[name] as T;
}

function grown(list: unknown[], index: string): (value: unknown) => void {
  if (!/^\d+$/.test(index) || Number(index) >= MAX_GROWN_LENGTH)
    throw new DispatchError("illegal-argument", `${index} is no index from 0 to ${MAX_GROWN_LENGTH - 1}.`);
  while (list.length < Number(index)) list.push(null);
  return (value) => list.splice(Number(index), 1, value);
}

export function fieldAt(path: string, { fields, immutable }: ObjectType): Field | undefined {
  const [first, key, rest] = captures(/^(\w+)(?:\[(.+)\]|\.(.+))?$/s, path);
  if (!first) return undefined;
  const name = [first, immutable ? first : uncapitalised(first)].find((spelling) => Object.hasOwn(fields, spelling));
  const type = name && fields[name];
  if (!name || !type) return undefined;
  if (rest !== undefined) {
    const field = typeof type === "object" ? fieldAt(rest, type) : undefined;
    return (
      field && { ...field, name: `${name}.${field.name}`, reach: (target) => field.reach(inner(target, name, {})) }
    );
  }
  if (key === undefined) return { name, type, reach: (target) => (value) => Object.assign(target, { [name]: value }) };
  const item = { name: `${name}[${key}]`, type: "text" } as const;
  if (type === "list") return { ...item, reach: (target) => grown(inner(target, name, []), key) };
  // With no prototype, no key is special.
  const entry = (target: Target) => (value: unknown) =>
    Object.assign(inner(target, name, Object.create(null)), { [key]: value });
  return type === "map" ? { ...item, reach: entry } : undefined;
}
