// The script of the search page.
import { splitExplanation } from "../../../reporters/guide/names";
import { plural } from "../../../reporters/text";
import { FIXED_PAGES, placeIn } from "../addresses";
import type { Choice } from "../choice";
import {
  describePresence,
  holdsEverywhere,
  isShown,
  levelIn,
  nearestChoice,
  type Presence,
  presenceWhere,
  unionOf,
} from "../presence";
import { CORPUS_VARIABLE, type Topic } from "../search/corpus";
import { Finder, type Hit, isTopic, type Outcome, type RuleHit } from "../search/finder";
import { CHOICE_SHOWN, currentChoice, parameters, setParameters, withChoice } from "./address";
import { type Child, element, one, present } from "./dom";
import { describeChange, whyHidden } from "./offers";

const MAX_SCENARIOS = 5;
const TYPING_PAUSE_MS = 150;

const finder = new Finder(Reflect.get(globalThis, CORPUS_VARIABLE));
const box = one<HTMLInputElement>("input[name=q]");

const withCode = (text: string): Child[] =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));

const presenceOf = ({ found, scenarios }: RuleHit): Presence =>
  scenarios.length > 0 ? unionOf(scenarios.map(({ presence }) => presence)) : found.presence;

/** What the choice shows comes first, and then what holds at other levels. The order is otherwise kept. */
function shownFirst<T>(items: T[], presenceOfItem: (item: T) => Presence, choice: Choice): T[] {
  const distance = (item: T): number =>
    Number(!isShown(presenceOfItem(item), choice)) + Number(!levelIn(presenceOfItem(item), choice));
  return items.toSorted((first, second) => distance(first) - distance(second));
}

function titleLine(file: string, id: string, name: string, presence: Presence, choice: Choice): Child[] {
  return [
    element("a", { href: withChoice(placeIn(file, id), choice) }, element("span", { class: "id" }, id), ` ${name}`),
    " ",
    !holdsEverywhere(presence) && element("span", { class: "tag where confined" }, describePresence(presence)),
  ];
}

function hiddenLine(hit: RuleHit, choice: Choice): Child {
  const { found, scenarios } = hit;
  if (isShown(presenceOf(hit), choice)) return undefined;
  const { id, presence } = scenarios[0] ?? { id: found.rule.id, presence: found.presence };
  const other = nearestChoice(presence, choice);
  const link =
    other &&
    element("a", { href: withChoice(placeIn(found.file, id), other) }, `${describeChange(choice, other)}, and open it`);
  return element("p", { class: "outside" }, `${id} ${whyHidden(presence, choice)}. `, link);
}

function ruleResult(hit: RuleHit, choice: Choice): HTMLElement {
  const { found, names } = hit;
  const { rule, file } = found;
  const scenarios = shownFirst(hit.scenarios, ({ presence }) => presence, choice);
  const items = scenarios
    .slice(0, MAX_SCENARIOS)
    .map(({ id, name, presence }) => element("li", {}, ...titleLine(file, id, name, presence, choice)));
  const more = scenarios.length - items.length;
  return element(
    "li",
    {},
    element("h3", {}, ...titleLine(file, rule.id, rule.name, found.presence, choice)),
    element("p", {}, ...withCode(splitExplanation(rule.explanation).text)),
    names.length > 0 && element("p", { class: "names" }, "In Spring: ", element("code", {}, names.join(", "))),
    items.length > 0 && element("ul", {}, ...items, more > 0 && element("li", { class: "quiet" }, `and ${more} more`)),
    hiddenLine({ ...hit, scenarios }, choice),
  );
}

function topicResult({ kind, title, text, link }: Topic, choice: Choice): HTMLElement {
  const name = link ? element("a", { href: withChoice(link, choice) }, title) : title;
  return element(
    "li",
    {},
    element("h3", {}, name, " ", element("span", { class: "tag" }, kind)),
    element("p", {}, ...withCode(text)),
  );
}

function describeOutcome({ sections, nearest, isGuess }: Outcome, query: string, choice: Choice): Child[] {
  if (!isGuess) return [`${plural(sections.flatMap(({ hits }) => hits).length, "result")}.`];
  const href = withChoice(`${FIXED_PAGES.search.file}?${new URLSearchParams({ q: nearest ?? "" })}`, choice);
  return [`Nothing has “${query}”.`, ...(nearest ? [" The nearest is ", element("a", { href }, nearest), "."] : [])];
}

function showResults(): void {
  const query = (parameters().get("q") ?? "").trim();
  const choice = currentChoice();
  const outcome = query ? finder.find(query) : undefined;
  const whereShown = (hit: Hit): Presence => (isTopic(hit) ? presenceWhere(() => true) : presenceOf(hit));
  const result = (hit: Hit): HTMLElement => (isTopic(hit) ? topicResult(hit, choice) : ruleResult(hit, choice));
  document.title = `${query || FIXED_PAGES.search.title} · dispatch-tck`;
  one("#hint").hidden = outcome !== undefined && !outcome.isGuess;
  one("#outcome").replaceChildren(...present(outcome ? describeOutcome(outcome, query, choice) : []));
  one("#results").replaceChildren(
    ...(outcome?.sections ?? []).flatMap(({ heading, hits }) => [
      element("h2", {}, heading),
      element("ol", {}, ...shownFirst(hits, whereShown, choice).map(result)),
    ]),
  );
}

let pending: number | undefined;

function search(): void {
  clearTimeout(pending);
  setParameters({ q: box.value });
  showResults();
  scrollTo(0, 0);
}

addEventListener(CHOICE_SHOWN, () => {
  box.value = parameters().get("q") ?? "";
  showResults();
});
box.addEventListener("input", () => {
  clearTimeout(pending);
  pending = window.setTimeout(search, TYPING_PAUSE_MS);
});
box.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
