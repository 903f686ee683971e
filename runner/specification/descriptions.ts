// Gherkin takes any text below a header for its description, up to the next line that it knows.
// So one mistyped keyword can turn a step, or a whole scenario, into prose.
import { dialects } from "@cucumber/gherkin";
import type { Background, Examples, Feature, Rule, Scenario } from "@cucumber/messages";
import { clip } from "../../reporters";
import { type FeatureFile, MAX_QUOTED_LENGTH, scenariosIn } from "./feature-file";
import { headerResembledBy, keywordSlipIn, stepKeywordResembledBy } from "./keywords";
import { isStep, mendStep } from "./step-slips";

type Described = Feature | Rule | Background | Scenario | Examples;

/** A shorter line is no step and no header, and to try it as one takes far longer than to read it. */
const SHORTEST_KEYWORD = "And".length;

interface Line {
  text: string;
  line: number;
}

/** One file's descriptions. */
export class Descriptions {
  private readonly source: string[];
  private readonly keywords: string[];
  /** The file's own words for a scenario and a background. */
  private readonly headers: string;

  constructor(private readonly featureFile: FeatureFile) {
    this.source = featureFile.source.split("\n");
    const dialect = dialects[featureFile.feature?.language ?? "en"];
    this.keywords = (["given", "when", "then", "and", "but"] as const).flatMap((kind) => dialect?.[kind] ?? []);
    this.headers = `"${dialect?.scenario.at(-1)}:" or "${dialect?.background[0]}:"`;
  }

  /** Scenarios and backgrounds that Gherkin has taken for prose. No selection can name them, so all count. */
  lostScenarios(): string[] {
    const { feature } = this.featureFile;
    if (!feature) return [];
    const rules = feature.children.flatMap(({ rule }) => rule ?? []);
    const examples = scenariosIn(this.featureFile).flatMap(({ scenario }) => scenario.examples);
    const backgrounds = [feature, ...rules].flatMap(({ children }) =>
      children.flatMap(({ background }) => background ?? []),
    );
    return [
      ...[feature, ...rules, ...examples].flatMap((part) => this.scenarioIn(part) ?? []),
      ...backgrounds.flatMap((background) => this.scenarioTakenFor(background) ?? []),
    ];
  }

  /** First steps that Gherkin has taken for prose. */
  lostSteps(part: Background | Scenario): string[] {
    const problem = "this looks like a step, but does not start with Given, When or Then and a space";
    const lost: string[] = [];
    for (const { text, line } of this.linesOf(part)) {
      if (isStep(afterFirstWord(text)) || isStep(text) || this.looksLikeStep(text))
        lost.push(`${this.featureFile.file}:${line}: ${problem}: ${clip(text, MAX_QUOTED_LENGTH)}`);
    }
    return lost;
  }

  /** One at a time, as there may be millions. */
  private *linesOf({ description, location }: Described): Generator<Line> {
    let line = location.line;
    for (const text of description.split("\n")) {
      if (text.trim().length < SHORTEST_KEYWORD) continue;
      line = this.source.indexOf(text, line) + 1 || line;
      yield { text: text.trim(), line };
    }
  }

  private afterKeyword(text: string): string | undefined {
    const keyword = this.keywords.find((candidate) => text.startsWith(candidate));
    return keyword && text.slice(keyword.length);
  }

  /** A keyword, or nearly one, and then a step or nearly one. */
  private looksLikeStep(text: string): boolean {
    const guessed = stepKeywordResembledBy(text) ? text.replace(/^\P{L}*\p{L}+[\s:,]*/u, "") : undefined;
    const rest = this.afterKeyword(text) ?? guessed ?? /^(?:given|when|then)(.+)/i.exec(text)?.[1];
    return rest !== undefined && isStep(mendStep(rest));
  }

  /** Prose may quote a step in a sentence, so a step that is not exact needs more against it. */
  private scenarioIn(part: Described): string | undefined {
    let header: Line | undefined;
    let loose: Line | undefined;
    for (const current of this.linesOf(part)) {
      const { text } = current;
      const rest = this.afterKeyword(text);
      const isExact = rest !== undefined && !text.startsWith("*") && isStep(rest);
      const isLoose = isExact || this.looksLikeStep(text);
      const followsHeader =
        header && (isLoose || isStep(text) || (rest !== undefined && (/<[^<>]+>/.test(rest) || isHeader(header.text))));
      if (isExact || followsHeader || (isLoose && loose)) return this.describeLoss(part, header ?? loose ?? current);
      if (isLoose) loose = current;
      else if (headerResembledBy(text)) header = current;
    }
    return undefined;
  }

  /** Below a background that has no steps of its own, a mistyped header's steps become the background's. */
  private scenarioTakenFor(background: Background): string | undefined {
    let last: Line | undefined;
    for (const line of this.linesOf(background)) last = line;
    const acts = background.steps.some(({ keywordType }) => keywordType === "Outcome");
    return last && acts && headerResembledBy(last.text)?.startsWith("Scenario")
      ? this.describeLoss(background, last)
      : undefined;
  }

  private describeLoss({ keyword }: Described, { text, line }: Line): string {
    const isEnglish = this.featureFile.feature?.language === "en";
    const advice =
      (isEnglish && headerResembledBy(text) && keywordSlipIn(text)) ||
      `Put ${this.headers} above the steps, or start them with # if they are a remark.`;
    return `${this.featureFile.file}:${line}: Gherkin takes this for the description of the ${keyword} above, so its steps would not run as a scenario: ${clip(text, MAX_QUOTED_LENGTH)}\n  ${advice}`;
  }
}

const afterFirstWord = (text: string): string => text.split(/\s+/).slice(1).join(" ");

/** Wrong only in its case or spacing, which no sentence is by chance. */
const isHeader = (text: string): boolean => /^(scenario(\s*outline)?|background)\s*:/i.test(text);
