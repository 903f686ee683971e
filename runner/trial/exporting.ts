import type { CatalogueEntry } from "../specification/catalogue";
import { definitionFiles, definitionIn } from "../specification/definitions";
import { PLAIN_APPS } from "./self-check";

/** Every definition that a run of these scenarios sends, those of its first check included, by the name of its file. */
export const exportOf = (entries: CatalogueEntry[]): Map<string, string> =>
  definitionFiles([...PLAIN_APPS, ...entries.map(definitionIn)]);
