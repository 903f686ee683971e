import { readFile } from "node:fs/promises";
import { type Awaitable, checkedForm, DispatchError } from "../../container";
import { type Argument, FileContent, type Invocation } from "../../contracts";
import { decodeText, encodeText } from "../../http/charsets";
import { asUtf8Form } from "../../http/form-charsets";
import { groupedByName } from "../../http/grouping";
import {
  ANY_TYPE,
  compatible,
  FORM_TYPE,
  JSON_TYPES,
  type MediaType,
  OCTET_STREAM,
  TEXT_TYPES,
} from "../../http/media-type";
import { readJson } from "./json-reading";
import { meansUtf8 } from "./json-syntax";
import { writeJson } from "./json-writing";

export interface Converter {
  types: MediaType[];
  /** Its own charset, which it also names. A converter with none names none. */
  charset?: string;
  /** The only charsets that it writes, if it does not take any. */
  writableCharsets?: RegExp;
  /** Whether it can write a value, if it does not take any. Advice may have replaced the one that it was chosen for. */
  takes?(value: unknown): boolean;
  read(content: Buffer, source: Source, argument: Argument, call: Invocation): unknown;
  write(value: unknown, charset: string | undefined, call: Invocation): Awaitable<Buffer>;
}

export interface Source {
  type: MediaType;
  charset?: string;
}

const isJson = (type: MediaType): boolean => JSON_TYPES.some((json) => compatible(json, type));

export const textConverter = (own: string | undefined): Converter => ({
  types: TEXT_TYPES,
  charset: own ?? "UTF-8",
  takes: (value) => typeof value !== "object",
  read: (content, { type, charset }) => decodeText(content, charset ?? (isJson(type) ? "utf-8" : own)),
  write: (value, charset) => encodeText(String(value), charset),
});

export const BYTES: Converter = {
  types: [OCTET_STREAM, ANY_TYPE],
  takes: (value) => value instanceof Uint8Array,
  read: (content) => content,
  write: (value) => value as Buffer,
};

/** A file that is a whole body is sent piece by piece, and not through `write`. */
export const FILES: Converter = {
  ...BYTES,
  takes: (value) => value instanceof FileContent,
  write: (value) => readFile((value as FileContent).path),
};

export const FORMS: Converter = {
  types: [FORM_TYPE],
  read(content, { charset = "utf-8" }, { type }, { request }) {
    const form = asUtf8Form(checkedForm(content, request.exchange.application.limits), charset);
    const groups = groupedByName(new URLSearchParams(form));
    return type === "multimap" ? groups : Object.fromEntries([...groups].map(([name, [first]]) => [name, first]));
  },
  write() {
    throw new DispatchError("unwritable-body", "A form is only read.");
  },
};

export const JSON_VALUES: Converter = {
  types: JSON_TYPES,
  writableCharsets: /^(utf-?(8|(16|32)[bl]e)|(us-)?ascii)$/i,
  read: (content, { charset = "utf-8" }, argument, { setup }) => readJson(content, charset, argument, setup),
  write: (value, charset = "utf-8", { setup }) =>
    encodeText(writeJson(value, setup), meansUtf8(charset) ? undefined : charset),
};
