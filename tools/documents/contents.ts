import { groupBy, levelOf } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { termLinker } from "./glossary";
import { page, plain } from "./markdown";
import { waySection } from "./way";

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

const folderOf = ({ file }: CatalogueEntry): string => String(file.split("/")[1]);

/** A rule is as essential as its most essential scenario. */
function levelMark(entries: CatalogueEntry[]): string {
  const levels = entries.map(({ tags }) => levelOf(tags));
  if (levels.includes("core")) return " *(core)*";
  return levels.includes("standard") ? "" : " *(edge)*";
}

function featureSection(entries: [CatalogueEntry, ...CatalogueEntry[]], withTerms: (text: string) => string): string[] {
  const [{ feature, file }] = entries;
  const rules = groupBy(entries, ({ rule }) => rule).map(
    (ofRule) => `- **${ofRule[0].rule?.id}** ${withTerms(plain(ofRule[0].rule?.name ?? ""))}${levelMark(ofRule)}`,
  );
  return [`### [${feature.name}](${file.replace("features/", "")})`, rules.join("\n")];
}

/** features/README.md */
export function contentsPage(catalogue: CatalogueEntry[]): string {
  const withTerms = termLinker("../docs/glossary.md");
  const chapters = groupBy(catalogue, folderOf).flatMap((entries, index) => {
    const folder = folderOf(entries[0]);
    if (!CHAPTERS[folder]) throw new Error(`features/${folder} has no title. Give it one in ${__filename}.`);
    return [
      `## ${index + 1}. ${CHAPTERS[folder]}`,
      ...groupBy(entries, ({ file }) => file).flatMap((inFile) => featureSection(inFile, withTerms)),
    ];
  });
  const rules = groupBy(catalogue, ({ rule }) => rule).length;
  return page([
    "# How a request is dispatched",
    ...waySection(catalogue),
    "Each rule says what happens, why, and in which of Spring's classes and methods. With such a name in hand, `npx dispatch-tck explain applyPreHandle` lists its rules. [The glossary](../docs/glossary.md) has Spring's word for each term.",
    `The folders follow this way. They hold ${rules} rules with ${catalogue.length} scenarios, counting each row of an outline. For a first reading, take the rules that are marked [core](../docs/levels.md), which come first in each chapter. A scenario holds in every version of Spring unless a tag says otherwise. [Writing scenarios](../docs/writing-scenarios.md) explains the tags and the steps. \`npm run generate\` writes this page.`,
    ...chapters,
  ]);
}
