import { DispatchError } from "../container";
import type { Invocation } from "../contracts";
import { JSON_TYPES, type MediaType, TEXT_TYPES } from "../http/media-type";

interface Converter {
  types: MediaType[];
  read(text: string): unknown;
  write(content: unknown): string;
}

const TEXT: Converter = { types: TEXT_TYPES, read: (text) => text, write: String };

const JSON_OBJECTS: Converter = {
  types: JSON_TYPES,
  write: (content) => JSON.stringify(content),
  read(text) {
    try {
      const parsed = JSON.parse(text);
      if (typeof parsed === "object" && !Array.isArray(parsed)) return parsed ?? undefined;
    } catch {}
    throw new DispatchError("unreadable-body", "The body is not a JSON object.");
  },
};

const NO_CONVERTER: Converter = { ...TEXT, types: [] };

export function converterFor(isText: boolean, { setup }: Invocation): Converter {
  if (isText) return TEXT;
  return setup.settings.jsonConverter ? JSON_OBJECTS : NO_CONVERTER;
}
