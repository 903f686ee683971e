import type { ObjectType } from "./arguments";

// Kept beside the objects, so that a handler and a schema see nothing but the fields that were set.
const types = new WeakMap<object, ObjectType>();

/** Says that an object is of this type, as one that was read or bound is. JSON then has each field, null if not set. */
export function objectOf<T extends object>(type: ObjectType, object: T): T {
  types.set(object, type);
  return object;
}

export const typeOfObject = (object: object): ObjectType | undefined => types.get(object);
