import type { StandardSchemaV1 } from "@standard-schema/spec";

export type SimpleType = "text" | "integer" | "boolean";

/** A plain object onto which parameters are bound. Unless an argument says otherwise, `name` is its name in the model. */
export interface ObjectType {
  name: string;
  /** A list and a map hold texts. */
  fields: Record<string, SimpleType | "list" | "map" | ObjectType>;
  /** It is made in one go, as by a constructor: there is none if a value does not fit, and no field is disallowed. */
  immutable?: boolean;
}

/** A UUID, a decimal and an enum's constant are texts in their usual form. A date is a `CalendarDate`. */
export type ValueType = SimpleType | "enum" | "uuid" | "decimal" | "date";

export interface Argument {
  name: string;
  /** Left out, the type decides. */
  from?:
    | ("path" | "parameter" | "header" | "cookie" | "matrix" | "attribute" | "sessionAttribute")
    | ("parameters" | "headers" | "variables")
    | ("body" | "part" | "model");
  /** By default text. */
  type?:
    | ValueType
    | ("list" | "integers" | "map" | "multimap" | "bytes" | ObjectType)
    | ("request" | "response" | "session" | "locale" | "model" | "errors" | "entity");
  optional?: boolean;
  default?: string;
  /** Those of an enum. */
  constants?: string[];
  /** How a date is written, with `yyyy`, `MM` and `dd` for its digits. */
  format?: string;
  /** What its value has to satisfy, where the setting `validation` is on. */
  schema?: StandardSchemaV1;
}

/** A day, with no time and no zone. */
export class CalendarDate {
  /** As in 2024-03-01. */
  constructor(readonly iso: string) {}

  toJSON(): string {
    return this.iso;
  }
}

/** What went wrong in binding or validating an object. An argument of the type `errors` gets it. */
export class BindingErrors {
  /** Sorted, and empty if all is well. */
  constructor(readonly fields: string[]) {}
}

/** The name under which the model has the `BindingErrors` of its object `name`. */
export const errorsOf = (name: string): string => `errors of ${name}`;
