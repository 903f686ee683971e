import { groupBy } from "../../reporters";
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
  "12-boot": "What Spring Boot makes of it",
  "13-concurrency": "No request is alone",
};

const folderOf = ({ file }: CatalogueEntry): string => String(file.split("/")[1]);

function featureSection(entries: [CatalogueEntry, ...CatalogueEntry[]], withTerms: (text: string) => string): string[] {
  const [{ feature, file }] = entries;
  const rules = groupBy(entries, ({ rule }) => rule).map(
    ([{ rule }]) => `- **${rule?.id}** ${withTerms(plain(rule?.name ?? ""))}`,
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
    `The folders follow this way. They hold ${rules} rules with ${catalogue.length} scenarios, counting each row of an outline. A scenario holds in every version of Spring unless a tag says otherwise. [Writing scenarios](../docs/writing-scenarios.md) explains the tags and the steps. \`npm run generate\` writes this page.`,
    ...chapters,
  ]);
}
