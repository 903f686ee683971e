import { DispatchError } from "../../container";
import type { Argument, ObjectType } from "../../contracts";
import { captures } from "../../http/captures";
import { uncapitalised } from "./binding-values";

/** A client could otherwise have a list of any length made with one index. */
const MAX_GROWN_LENGTH = 256;
/** Where a type refers to itself, one name could otherwise have objects nested to any depth. */
const MAX_DEPTH = 256;

type Target = Record<string, unknown>;

/** What a parameter such as `address.city`, `items[0]` or `notes[gift]` names in an object. */
export interface Field extends Pick<Argument, "constants" | "format"> {
  name: string;
  type: ObjectType["fields"][string];
  /** Makes what lies on the way to it, and gives the function that sets it. */
  reach(target: Target): (value: unknown) => void;
}

function inner<T>(target: Target, name: string, empty: T): T {
  target[name] ??= empty;
  return target[name] as T;
}

const entry = (target: Target, name: string) => (value: unknown) => Object.assign(target, { [name]: value });

function grown(list: unknown[], index: string): (value: unknown) => void {
  if (!/^\d+$/.test(index) || Number(index) >= MAX_GROWN_LENGTH)
    throw new DispatchError("illegal-argument", `${index} is no index from 0 to ${MAX_GROWN_LENGTH - 1}.`);
  while (list.length < Number(index)) list.push(null);
  return (value) => list.splice(Number(index), 1, value);
}

/** The declared names that a dotted path spells, and what is declared of the last. */
function follow(path: string, root: ObjectType): ({ names: string[] } & Omit<Field, "name" | "reach">) | undefined {
  let details: Pick<Field, "constants" | "format"> | undefined;
  const names: string[] = [];
  let type: Field["type"] | undefined = root;
  for (const step of path.split(".", MAX_DEPTH + 1)) {
    if (typeof type !== "object") return undefined;
    const fields: ObjectType["fields"] = type.fields;
    const name: string = type.immutable || Object.hasOwn(fields, step) ? step : uncapitalised(step);
    if (!Object.hasOwn(fields, name)) return undefined;
    names.push(name);
    details = type.details?.[name];
    type = fields[name];
  }
  if (names.length > MAX_DEPTH) throw new DispatchError("bad-binding", `A field is nested over ${MAX_DEPTH} deep.`);
  return type && { ...details, names, type };
}

export function fieldAt(path: string, root: ObjectType): Field | undefined {
  const [dotted, key] = captures(/^([\w.]+)(?:\[(.+)\])?$/s, path);
  const found = dotted && follow(dotted, root);
  if (!found) return undefined;
  const { names, type, ...details } = found;
  const name = names.join(".");
  const last = String(names.pop());
  const owner = (target: Target): Target => names.reduce<Target>((outer, step) => inner(outer, step, {}), target);
  if (key === undefined) return { ...details, name, type, reach: (target) => entry(owner(target), last) };
  const item = { name: `${name}[${key}]`, type: type === "files" ? "file" : "text" } as const;
  if (type === "list" || type === "files")
    return { ...item, reach: (target) => grown(inner(owner(target), last, []), key) };
  // With no prototype, no key is special.
  if (type === "map")
    return { ...item, reach: (target) => entry(inner(owner(target), last, Object.create(null)), key) };
  return undefined;
}
