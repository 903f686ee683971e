// Gherkin's parser keeps some hundred bytes for each line, however short, until it has the whole document.
// These two parts of it keep less, and count the rest as it comes, so that no file can fill the heap.
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { RuleType, TokenType } from "@cucumber/gherkin/dist/src/Parser";
import type { GherkinDocument, IdGenerator } from "@cucumber/messages";
import { LIMITS } from "../files/limits";
import { overLimit, Tally } from "./tally";

type Token = Parameters<AstBuilder["build"]>[0];

/** The features of one run, as they are written. */
export class WrittenSize extends Tally {
  comments = 0;
}

class FrugalBuilder extends AstBuilder {
  /** The last line that the parser has made up its mind about. */
  line = 0;
  /** Of the description or doc string that is being read. */
  private texts: string[] = [];
  private lastText?: Token;

  constructor(
    newId: IdGenerator.NewId,
    private readonly file: string,
    private readonly size: WrittenSize,
  ) {
    super(newId);
  }

  override build(token: Token): void {
    this.line = token.location.line;
    const type = token.matchedType;
    if (type === TokenType.Empty) return;
    if (type === TokenType.Comment && ++this.size.comments > LIMITS.keptComments) return;
    if (type === TokenType.Other) {
      this.texts.push(token.matchedText ?? "");
      if (!this.lastText || !token.line.isEmpty) this.lastText = token;
      return;
    }
    this.count(token);
    super.build(token);
  }

  /** All lines of a text go to Gherkin as if they were one. */
  override endRule(): void {
    const { texts, lastText } = this;
    if (lastText) {
      if (this.currentNode().ruleType === RuleType.Description) while (texts.at(-1)?.trim() === "") texts.pop();
      super.build({ ...lastText, matchedText: texts.join("\n") });
      [this.texts, this.lastText] = [[], undefined];
    }
    super.endRule();
  }

  private count({ matchedType, matchedItems }: Token): void {
    const place = `${this.file}:${this.line}`;
    switch (matchedType) {
      case TokenType.RuleLine:
      case TokenType.BackgroundLine:
      case TokenType.ScenarioLine:
      case TokenType.ExamplesLine:
        this.size.add("headings", 1, place);
        break;
      case TokenType.StepLine:
        this.size.add("steps", 1, place);
        break;
      case TokenType.TagLine:
        // An @ with no name makes no tag, but its line is kept all the same.
        this.size.add("tags", Math.max(1, matchedItems.length), place);
        break;
      case TokenType.TableRow:
        this.size.add("tableRows", 1, place);
        this.size.add("tableCells", matchedItems.length, place);
    }
  }
}

/** To learn what a tag is for, the parser reads ahead, and keeps each line. It asks of each whether it is empty. */
class ShortSightedMatcher extends GherkinClassicTokenMatcher {
  constructor(
    private readonly file: string,
    private readonly builder: FrugalBuilder,
  ) {
    super();
  }

  override match_Empty(token: Token): boolean {
    const tagLine = this.builder.line + 1;
    if (token.location.line - tagLine > LIMITS.linesBelowTag)
      throw overLimit(`${this.file}:${tagLine}`, LIMITS.linesBelowTag, "lines between a tag and what it is for");
    return super.match_Empty(token);
  }
}

export function parseGherkin(
  source: string,
  file: string,
  size: WrittenSize,
  newId: IdGenerator.NewId,
): GherkinDocument {
  const builder = new FrugalBuilder(newId, file, size);
  return new Parser(builder, new ShortSightedMatcher(file, builder)).parse(source);
}
