import type { Awaitable } from "../container";
import type { Invocation } from "./methods";

/** What a body is to a handler. `data` is a map or a plain object, and `other` anything else that JSON can hold. */
export type BodyKind = "text" | "bytes" | "multimap" | "data" | "other";

export interface BodyConverter {
  converts: BodyKind;
  mediaTypes: string[];
  /** It is asked after the built-in ones, and not ahead of them. */
  last?: boolean;
  read(content: Buffer, call: Invocation): unknown;
  write(value: unknown, call: Invocation): Awaitable<string | Buffer>;
}

/** Runs around the converters. A value that a callback gives replaces the body. */
export interface BodyAdvice {
  beforeRead?(call: Invocation): Awaitable<unknown>;
  afterRead?(value: unknown, call: Invocation): unknown;
  /** In place of those two. */
  emptyBody?(value: unknown, call: Invocation): unknown;
  beforeWrite?(value: unknown, call: Invocation): unknown;
}
