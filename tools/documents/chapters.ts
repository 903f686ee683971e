import { groupBy } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";

const CHAPTERS: Record<string, string> = {
  "01-entry": "A request's method decides whether it enters the pipeline",
  "02-preparation": "The dispatcher binds a context, and resolves uploads",
  "03-mapping": "A mapping finds the handler",
  "04-freshness": "A client whose copy is fresh is answered early",
  "05-interceptors": "Interceptors wrap the handler",
  "06-invocation": "An adapter invokes it",
  "07-async": "It may suspend the request",
  "08-exceptions": "It may fail",
  "09-rendering": "A view renders its result",
  "10-nesting": "Any of this may happen inside another dispatch",
  "11-reporting": "The dispatcher reports what happened",
  "12-filters": "Spring's filters stand around the dispatcher",
  "13-start-up": "Before the first request, the dispatcher sets itself up",
  "14-boot": "What Spring Boot makes of it",
  "15-concurrency": "No request is alone",
};

export interface Chapter {
  folder: string;
  /** With its number. */
  title: string;
  entries: CatalogueEntry[];
}

const folderOf = ({ file }: CatalogueEntry): string => String(file.split("/")[1]);

/** Each folder of the features is a chapter. */
export const chaptersOf = (catalogue: CatalogueEntry[]): Chapter[] =>
  groupBy(catalogue, folderOf).map((entries, index) => {
    const folder = folderOf(entries[0]);
    if (!CHAPTERS[folder]) throw new Error(`features/${folder} has no title. Give it one in ${__filename}.`);
    return { folder, title: `${index + 1}. ${CHAPTERS[folder]}`, entries };
  });
