import { types } from "mime-types";

/** What a browser shows or saves, but never runs, although its media type doesn't say so. */
const PLAIN_DATA = /^(txt|text|yml|properties|csv|json|xml)$/;
const PASSIVE_TYPES = /^(audio|image|video)\/|\+xml$/;

/** What follows the last dot of the last segment, in lower case; empty if there is no dot. */
export const extensionOf = (name: string): string => /\.([^./]*)$/.exec(name.toLowerCase())?.[1] ?? "";

export const isHarmlessExtension = (extension: string): boolean =>
  extension.trim() === "" || PLAIN_DATA.test(extension) || PASSIVE_TYPES.test(String(types[extension]));
