import type { JsonNaming } from "../../contracts";

const SEPARATORS: Record<JsonNaming, string> = { snake: "_", kebab: "-" };

/** A field's name in JSON. A run of capitals is one word, as in `userID`. */
export const memberName = (field: string, naming: JsonNaming | undefined): string =>
  naming ? field.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, SEPARATORS[naming]).toLowerCase() : field;
