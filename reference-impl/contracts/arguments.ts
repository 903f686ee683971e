import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Awaitable, Fault } from "../container";

export type SimpleType = "text" | "integer" | "boolean";

/** A plain object onto which parameters are bound. Unless an argument says otherwise, `name` is its name in the model. */
export interface ObjectType {
  name: string;
  /** A list and a map hold texts. */
  fields: Record<string, ValueType | FileType | "list" | "map" | ObjectType>;
  /** What an argument would say beside its type, for the fields that need it. */
  details?: Record<string, Pick<Argument, "constants" | "format">>;
  /** It is made in one go, as by a constructor: there is none if a value does not fit, and no binder keeps a field out. */
  immutable?: boolean;
  /**
   * Fields that can't be empty, with the value that each has if JSON leaves it out or sends null. From the profile
   * `spring-7.0`, null there makes the body unreadable, and so does leaving out such a field of an immutable type.
   */
  jsonDefaults?: Record<string, number | boolean>;
}

/**
 * A UUID, a decimal and an enum's constant are texts in their usual form. A date is a `CalendarDate`, and a date-time
 * an `OffsetDateTime`. A type such as `own:money` is the application's, and needs a `ValueConverter`.
 */
export type ValueType = SimpleType | "enum" | "uuid" | "decimal" | "date" | "dateTime" | `own:${string}`;

/** An `UploadedFile`, and a list of them. */
export type FileType = "file" | "files";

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
    | ("list" | "integers" | "map" | "multimap" | "headers" | "bytes" | ObjectType)
    | (FileType | "fileMap" | "fileMultimap")
    | ("user" | "method" | "input" | "output")
    | ("request" | "response" | "session" | "locale" | "model" | "errors" | "entity");
  optional?: boolean;
  /** An integer or a boolean that is never undefined. Where an optional one is missing, a boolean is false and an integer fails. */
  primitive?: boolean;
  default?: string;
  /** That of an entity's body. By default text. */
  bodyType?: Argument["type"];
  /** An object from the model is taken as it is, with nothing of the request bound onto it. */
  unbound?: boolean;
  /** Those of an enum. */
  constants?: string[];
  /** How a date is written, with `yyyy`, `MM` and `dd` for its digits. Left out, it is the setting `dateFormat`. */
  format?: string;
  /** What its value has to satisfy, where the setting `validation` is on. */
  schema?: StandardSchemaV1;
  /**
   * It is checked as an object: by the application's validators too, and with errors that the next argument can take.
   * By default an object, a body or a part is, if it has a schema.
   */
  validated?: boolean;
}

/** Says what is wrong with an argument that is `validated`. `object` is the name that its errors go by. */
export type Validator = (value: unknown, object: string) => Awaitable<Pick<Fault, "field" | "message">[] | undefined>;

/** A day, with no time and no zone. */
export class CalendarDate {
  /** As in 2024-03-01. */
  constructor(readonly iso: string) {}

  toJSON(): string {
    return this.iso;
  }
}

/** A moment, with the offset from UTC that the client gave it. */
export class OffsetDateTime {
  /** As in 2024-03-01T10:00:00+02:00. */
  constructor(readonly iso: string) {}

  toDate(): Date {
    return new Date(this.iso);
  }

  toJSON(): string {
    return this.iso;
  }
}

/** Reads texts for arguments and for the fields of bound objects, ahead of the built-in conversion. Bodies don't ask it. */
export interface ValueConverter {
  supports(declared: Argument): boolean;
  /** Throws to refuse the text. */
  convert(text: string, declared: Argument): unknown;
}

/** How one argument is bound, for binder initialisers to change. In a field's name, `*` is a wildcard. */
export interface Binder {
  /** The name of the argument, or of its object in the model. */
  readonly target: string;
  /** Unless it is empty, no other field is bound. */
  allowed: string[];
  /** These fields are not bound, in any letter case. */
  disallowed: string[];
  /** They go before those of the settings, and the last that supports a value has the last word on it. */
  converters: ValueConverter[];
}

/** What went wrong in binding or validating an object. An argument of the type `errors` gets it. */
export class BindingErrors {
  constructor(
    /** Sorted, and empty if all is well. */
    readonly fields: string[],
    /** Each with its message and the rejected value. */
    readonly faults: Fault[] = [],
    /** The name that the faults give their object. */
    readonly object?: string,
  ) {}
}

/** The name under which the model has the `BindingErrors` of its object `name`. */
export const errorsOf = (name: string): string => `errors of ${name}`;
