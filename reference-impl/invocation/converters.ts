import type { Argument, Behaviour, Invocation } from "../contracts";
import { JSON_TYPES, type MediaType, TEXT_TYPES } from "../http/media-type";
import { readJson } from "./json-reading";

interface Converter {
  types: MediaType[];
  read(text: string, type: Argument["type"], behaviour: Behaviour): unknown;
  write(content: unknown): string;
}

const TEXT: Converter = { types: TEXT_TYPES, read: (text) => text, write: String };

const JSON_OBJECTS: Converter = {
  types: JSON_TYPES,
  write: (content) => JSON.stringify(content),
  read: readJson,
};

const NO_CONVERTER: Converter = { ...TEXT, types: [] };

export function converterFor(isText: boolean, { setup }: Invocation): Converter {
  if (isText) return TEXT;
  return setup.settings.jsonConverter ? JSON_OBJECTS : NO_CONVERTER;
}
