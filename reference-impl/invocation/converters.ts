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

/** The JSON converter could write a text too, so its types are on offer, though it is never the one to write. */
const TEXT_BESIDE_JSON: Converter = { ...TEXT, types: [...TEXT_TYPES, ...JSON_TYPES] };

const NO_CONVERTER: Converter = { ...TEXT, types: [] };

export function converterFor(isText: boolean, { setup }: Invocation): Converter {
  if (setup.settings.jsonConverter) return isText ? TEXT_BESIDE_JSON : JSON_OBJECTS;
  return isText ? TEXT : NO_CONVERTER;
}
