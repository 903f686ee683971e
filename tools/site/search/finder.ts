// Answers a query. Ids and Spring's names go through the look-up of `explain`, and MiniSearch ranks the rest.
import MiniSearch, { type SearchOptions } from "minisearch";
import { termNamed } from "../../../reporters/guide/glossary";
import { clip, groupBy, oneLine, plural } from "../../../reporters/text";
import { ID_START, IdIndex } from "../../../runner/specification/ids";
import { answerTo, nearestQuery, wordsOf } from "../../../runner/specification/lookup";
import type { CorpusItem, CorpusRule, CorpusScenario, Topic } from "./corpus";

export interface RuleHit {
  found: CorpusRule;
  /** The names of Spring's that were meant. */
  names: string[];
  /** The scenarios that were meant, unless the rule as a whole was. */
  scenarios: CorpusScenario[];
}

export type Hit = Topic | RuleHit;

export interface Section {
  heading: string;
  hits: Hit[];
}

export interface Outcome {
  sections: Section[];
  /** Nothing matched, and the sections have what comes nearest. */
  isGuess: boolean;
  /** The query that a guess answers in place of the reader's. */
  nearest?: string;
}

/** One thing that words can match. */
interface Passage {
  id: number;
  title: string;
  text: string;
  item: CorpusItem;
  scenario?: CorpusScenario;
}

const MAX_QUOTED = 100;
const MAX_GUESSES = 10;
const IDS = /[a-z]+\p{Pd}\d+(?:\.\d+(?:\[[^\]]*\])?)?/giu;
const QUOTED = /^["“„'‘](.+)["”“'’]$/s;

export const isTopic = (item: CorpusItem | Hit): item is Topic => "kind" in item;
const subjectOf = (hit: Hit): CorpusItem => (isTopic(hit) ? hit : hit.found);

/** Only its words count, so that a phrase matches across a line's end, backticks and quotation marks. */
const spelt = (text: string): string => ` ${wordsOf(text).join(" ")} `;
const unnumbered = (title: string): string => spelt(title.replace(/^\d+\.\s/, ""));

function passagesOf(item: CorpusItem): Omit<Passage, "id">[] {
  if (isTopic(item)) return [{ title: item.title, text: item.text, item }];
  return [
    { title: item.rule.name, text: item.rule.explanation, item },
    ...item.entries.map((scenario) => ({ title: scenario.name, text: scenario.steps, item, scenario })),
  ];
}

const hitsIn = (passages: Pick<Passage, "item" | "scenario">[]): Hit[] =>
  groupBy(passages, ({ item }) => item).map((alike) => {
    const [{ item }] = alike;
    const scenarios = alike.every(({ scenario }) => scenario) ? alike.flatMap(({ scenario }) => scenario ?? []) : [];
    return isTopic(item) ? item : { found: item, names: [], scenarios };
  });

/** Each rule or topic stays in the first section that has it. */
function withoutRepeats(sections: Section[]): Section[] {
  const seen = new Set<CorpusItem>();
  return sections.flatMap(({ heading, hits }) => {
    const fresh = hits.filter((hit) => !seen.has(subjectOf(hit)));
    for (const hit of fresh) seen.add(subjectOf(hit));
    return fresh.length > 0 ? { heading, hits: fresh } : [];
  });
}

export class Finder {
  private readonly rules: CorpusRule[];
  private readonly topics: Topic[];
  private readonly passages: Passage[];
  private readonly ids: IdIndex<{ id: string; item: CorpusRule; scenario: CorpusScenario }>;
  private index?: MiniSearch<Passage>;

  constructor(corpus: CorpusItem[]) {
    this.topics = corpus.filter(isTopic);
    this.rules = corpus.filter((item): item is CorpusRule => !isTopic(item));
    this.passages = corpus.flatMap(passagesOf).map((passage, id) => ({ ...passage, id }));
    this.ids = new IdIndex(
      this.rules.flatMap((item) => item.entries.map((scenario) => ({ id: scenario.id, item, scenario }))),
    );
  }

  find(typed: string): Outcome {
    const query = oneLine(typed);
    const sections = this.sectionsFor(query);
    if (sections.length > 0) return { sections, isGuess: false };
    const unquoted = QUOTED.exec(query)?.[1] ?? query;
    if (wordsOf(unquoted).length === 0) return { sections, isGuess: true };
    const nearest = this.nearestTo(unquoted, unquoted !== query);
    const guesses = this.byWords(unquoted, { fuzzy: 0.2, combineWith: "OR" }).slice(0, MAX_GUESSES);
    return {
      isGuess: true,
      nearest,
      sections: withoutRepeats([
        ...(nearest ? this.sectionsFor(nearest) : []),
        { heading: "With some of the words, or similar ones", hits: guesses },
      ]),
    };
  }

  /** A phrase that nothing has is nearest to its own words, in any order. */
  private nearestTo(words: string, isPhrase: boolean): string | undefined {
    if (isPhrase && this.sectionsFor(words).length > 0) return words;
    return ID_START.test(words) ? this.ids.nearestName(words) : nearestQuery(this.rules, words);
  }

  private sectionsFor(query: string): Section[] {
    const phrase = QUOTED.exec(query)?.[1];
    const words = phrase ?? query;
    const shown = `“${clip(words, MAX_QUOTED)}”`;
    // Signs alone, such as /**, have no words to look up.
    if (wordsOf(words).length === 0)
      return withoutRepeats([{ heading: `With ${shown}`, hits: this.byPart(words, String) }]);
    const named = { heading: "With this title", hits: this.byTitle(words) };
    const identified = { heading: "With this id", hits: this.byId(words) };
    // An area's id, such as VIEW, is a word too. The parts of a mistyped id would be found as words almost anywhere.
    const startsAsId = ID_START.test(words) && this.ids.resolve(words.replace(/\p{Pd}.*/u, "")) !== undefined;
    if (startsAsId || (identified.hits.length > 0 && /\d/.test(words))) return withoutRepeats([named, identified]);
    const exact = phrase ? this.byPart(phrase, spelt) : [];
    // One word in quotation marks may still be a name.
    if (exact.length > 0 || phrase?.includes(" "))
      return withoutRepeats([named, { heading: `With the phrase ${shown}`, hits: exact }]);
    const { heading = "", findings = [] } = answerTo(this.rules, words, shown) ?? {};
    const looked = findings.map(({ rule, names, scenarios }) => ({
      found: this.rules.find((one) => one.rule === rule) as CorpusRule,
      names,
      scenarios,
    }));
    const answer = { heading: `${heading} ${plural(looked.length, "rule")}`, hits: looked };
    return withoutRepeats([
      named,
      ...(words === words.toUpperCase() ? [identified, answer] : [answer, identified]),
      { heading: "With these words in a text or in the steps", hits: this.byWords(words, { combineWith: "AND" }) },
    ]);
  }

  private byTitle(query: string): Topic[] {
    const term = termNamed(query)?.term;
    return this.topics.filter(
      ({ kind, title }) => unnumbered(title) === unnumbered(query) || (kind === "Glossary" && title === term),
    );
  }

  /** One id, a list of them, or one that was pasted along with its title. */
  private byId(query: string): Hit[] {
    const whole = this.ids.resolve(query);
    const pieces = query.match(IDS) ?? [];
    const names = whole ? [whole] : pieces.flatMap((piece) => this.ids.resolve(piece) ?? []);
    return hitsIn(
      names.flatMap((name) =>
        this.ids
          .within(name)
          .map(({ item, scenario }) => ({ item, scenario: name.includes(".") ? scenario : undefined })),
      ),
    );
  }

  private byPart(typed: string, simplify: (text: string) => string): Hit[] {
    const wanted = simplify(typed);
    return hitsIn(
      this.passages.filter(({ title, text }) => [title, text].some((part) => simplify(part).includes(wanted))),
    );
  }

  private byWords(query: string, options: SearchOptions): Hit[] {
    if (!this.index) {
      this.index = new MiniSearch<Passage>({ fields: ["title", "text"], tokenize: wordsOf });
      this.index.addAll(this.passages);
    }
    const results = this.index.search(query, { prefix: true, boost: { title: 3 }, ...options });
    return hitsIn(results.flatMap(({ id }) => this.passages[id] ?? []));
  }
}
