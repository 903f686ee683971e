import { groupBy, levelOf } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { chaptersOf } from "./chapters";
import { termLinker } from "./glossary";
import { page, plain } from "./markdown";
import { waySection } from "./way";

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
  const chapters = chaptersOf(catalogue).flatMap(({ title, entries }) => [
    `## ${title}`,
    ...groupBy(entries, ({ file }) => file).flatMap((inFile) => featureSection(inFile, withTerms)),
  ]);
  const rules = groupBy(catalogue, ({ rule }) => rule).length;
  return page([
    "# How a request is dispatched",
    ...waySection(catalogue),
    "Each rule says what happens, why, and in which of Spring's classes and methods. With such a name in hand, `npx dispatch-tck explain applyPreHandle` lists its rules. [The glossary](../docs/glossary.md) has Spring's word for each term.",
    `The folders follow this way. They hold ${rules} rules with ${catalogue.length} scenarios, counting each row of an outline. For a first reading, take the rules that are marked [core](../docs/levels.md), which come first in each chapter. A scenario holds in every version of Spring unless a tag says otherwise. [Writing scenarios](../docs/writing-scenarios.md) explains the tags and the steps. \`npm run generate\` writes this page.`,
    ...chapters,
  ]);
}
