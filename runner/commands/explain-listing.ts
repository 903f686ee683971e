// `explain NAME` and `explain WORDS`. They only read the features, and start no adapter.
import pc from "picocolors";
import { clip, listSome, plural, printable, splitExplanation, termNamed, toPaste } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import type { CatalogueEntry } from "../specification/catalogue";
import { ID_START, IdIndex } from "../specification/ids";
import { answerTo, type Finding, findByWords, nearestQuery } from "../specification/lookup";
import { type RuleEntries, rulesOf } from "../specification/rules";

const MAX_SCENARIOS = 3;
const MAX_QUOTED = 100;

type Colours = ReturnType<typeof pc.createColors>;

const labelOf = ({ rule, entries }: RuleEntries): string => rule.id ?? entries[0].file;

function findingLines(finding: Finding<RuleEntries>, { bold, dim }: Colours): string[] {
  const { rule, entries, names, scenarios } = finding;
  const more = scenarios.length > MAX_SCENARIOS ? [`and ${scenarios.length - MAX_SCENARIOS} more`] : [];
  const details = [
    ...splitExplanation(rule.explanation).text.split("\n"),
    ...(names.length > 0 ? [`In Spring: ${names.join(", ")}`] : []),
    ...scenarios.slice(0, MAX_SCENARIOS).map(({ id, name }) => `${id}  ${name}`),
    ...more,
  ];
  const title = [rule.id, rule.name].filter(Boolean).join("  ");
  return [
    `${bold(printable(title))}    ${dim(printable(entries[0].file))}`,
    ...details.filter(Boolean).map((line) => `  ${printable(line)}`),
    "",
  ];
}

function definitionOf(query: string): string[] {
  const found = termNamed(query);
  return found ? [`${found.term}: ${found.meaning}`, `  In Spring: ${found.spring.replaceAll("`", "")}`, ""] : [];
}

/** What starts like an id is taken for one, so that a mistyped id is not searched for as words. */
export function isId(catalogue: CatalogueEntry[], typed: string): boolean {
  const index = new IdIndex(catalogue);
  const isList = typed
    .split(/[\s,;]+/)
    .filter(Boolean)
    .every((item) => index.resolve(item));
  const isPlace = catalogue.some(({ file, line }) => `${file}:${line}` === typed);
  // Such as UTF-8 or ISO-8859-1.
  const isWord = !/^\s*@?[A-Za-z]+\p{Pd}\d+\.\d/u.test(typed) && findByWords(rulesOf(catalogue), typed).length > 0;
  return isList || isPlace || index.resolve(typed) !== undefined || (ID_START.test(typed) && !isWord);
}

export function listRules(catalogue: CatalogueEntry[], query: string, features: string[], colour: boolean): string {
  const rules = rulesOf(catalogue);
  const shown = `"${printable(clip(query, MAX_QUOTED))}"`;
  const answer = answerTo(rules, query, shown);
  const definition = features.length > 0 ? [] : definitionOf(query);
  if (!answer && definition.length > 0) return definition.join("\n").trimEnd();
  if (!answer) {
    const near = nearestQuery(rules, query);
    throw new NoVerdictError(
      `No id, name, title or text has ${shown}.${near ? ` The nearest is "${printable(near)}".` : ""}`,
    );
  }
  const { heading, findings } = answer;
  const others = findByWords(rules, query).filter(({ rule }) => !findings.some((finding) => finding.rule === rule));
  const example = findings[0]?.rule.id ?? String(findings[0]?.entries[0].id);
  return [
    ...definition,
    `${heading} ${plural(findings.length, "rule")}:`,
    "",
    ...findings.flatMap((finding) => findingLines(finding, pc.createColors(colour))),
    ...(others.length > 0
      ? [printable(`The titles or texts of ${listSome(others.map(labelOf))} mention it too.`)]
      : []),
    printable(`For a rule's scenarios: ${toPaste("dispatch-tck explain", [example, ...features])}`),
  ].join("\n");
}
