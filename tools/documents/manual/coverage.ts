import type { CatalogueEntry } from "../../../runner/specification/catalogue";
import { page, table } from "../markdown";
import { BOOT } from "./boot";
import { CONFIGURATION, NEIGHBOURS } from "./configuration";
import { CONTROLLERS } from "./controllers";
import { DISPATCHER } from "./dispatcher";
import { BOOT_RELEASE, FRAMEWORK_RELEASE, type ManualPage, type Part, REASONS, type Reason } from "./pages";
import { TOPICS, VIEWS } from "./topics";

export interface CoveredPage {
  title: string;
  url: string;
  rules: string[];
  /** One sentence for each reason. */
  omissions: string[];
}

/** Which rules state each page of Spring's manual. */
export interface ManualCoverage {
  introduction: string;
  reasons: { label: string; meaning: string }[];
  parts: { title: string; pages: CoveredPage[] }[];
}

const MANUAL = [DISPATCHER, CONTROLLERS, TOPICS, VIEWS, CONFIGURATION, NEIGHBOURS, BOOT];

const INTRODUCTION = `This page goes through the servlet web chapter in the manual of Spring Framework ${FRAMEWORK_RELEASE}, and the sections on servlet applications in the manual of Spring Boot ${BOOT_RELEASE}. For each page or section, it lists the rules that state its behaviour, and what the kit leaves out. The mapping is model-labelled: a language model compared the manuals' text with the rules, so a page may have a detail that is neither stated by a rule nor listed as left out.`;

function covered({ at, title, rules = "", leftOut = {} }: ManualPage, part: Part, known: Set<unknown>): CoveredPage {
  const where = `In tools/documents/manual, the page "${title}" (${at})`;
  const ids = rules.split(" ").filter(Boolean);
  const unknown = ids.filter((id) => !known.has(id));
  if (unknown.length > 0)
    throw new Error(`${where} names ${unknown.join(" and ")}, which no feature has as a rule. Correct or remove it.`);
  const omissions = (Object.keys(REASONS) as Reason[]).flatMap((reason) => {
    const what = leftOut[reason]?.trim();
    return what ? `${REASONS[reason].label}: ${what}.` : [];
  });
  if (ids.length === 0 && omissions.length === 0)
    throw new Error(`${where} has neither rules nor a reason. Name its rules, or say in leftOut why it has none.`);
  return { title, url: part.linkTo(at), rules: ids, omissions };
}

/** Throws for a rule that does not exist, and for a page that is not accounted for. */
export function manualCoverage(catalogue: CatalogueEntry[], parts: Part[] = MANUAL): ManualCoverage {
  const known = new Set(catalogue.map(({ rule }) => rule?.id));
  return {
    introduction: INTRODUCTION,
    reasons: Object.values(REASONS),
    parts: parts.map((part) => ({ title: part.title, pages: part.pages.map((each) => covered(each, part, known)) })),
  };
}

/** docs/manual-coverage.md */
export function manualCoveragePage(catalogue: CatalogueEntry[], parts: Part[] = MANUAL): string {
  const coverage = manualCoverage(catalogue, parts);
  const link = (id: string): string => {
    const first = catalogue.find(({ rule }) => rule?.id === id);
    return `[${id}](../${first?.file}#L${first?.line})`;
  };
  const row = ({ title, url, rules, omissions }: CoveredPage): string[] => [
    `[${title}](${url})`,
    rules.map(link).join(", "),
    omissions.join(" "),
  ];
  const pages = parts.flatMap((part) => part.pages);
  const stated = pages.filter(({ rules }) => rules).length;
  const withGaps = pages.filter(({ leftOut }) => leftOut?.noRule).length;
  return page([
    "# What the kit covers of Spring's manual",
    // The site shows the same introduction as plain text, so the link is added only here.
    coverage.introduction.replace("model-labelled", "[$&](assurance.md#what-model-labelled-means)"),
    `Of these ${pages.length} pages and sections, ${stated} have rules, and ${withGaps} describe something that could have a rule and has none. [The features](../features/README.md) also state much that the manuals don't. \`npm run generate\` writes this page from \`tools/documents/manual/\`.`,
    table(
      ["Reason", "Meaning"],
      coverage.reasons.map(({ label, meaning }) => [label, meaning]),
    ),
    ...coverage.parts.flatMap((part) => [
      `## ${part.title}`,
      table(["Page", "Rules", "Left out"], part.pages.map(row)),
    ]),
  ]);
}
