import { stripVTControlCharacters } from "node:util";
import { visible } from "../../reporters";
import { conceal } from "../../steps/secrets";

const USUAL_CHARACTERS = 1_000_000;
const EXCERPT_CHARACTERS = 4000;
const EXCERPT_LINES = 30;
const LONGEST_LINE = 100_000;

/** What a process printed: all of it, or its start and its end. */
export class OutputLog {
  private head = "";
  private tail = "";
  private length = 0;
  private readonly unfinished = new Map<string, string>();
  /** The first error tends to be the cause, and the last lines tell how it ended. */
  private readonly half: number;
  private readonly scenarios = new Map<string, string>();

  constructor(characters = USUAL_CHARACTERS) {
    this.half = characters / 2;
  }

  /** An adapter is never told which scenario runs. It may start a line with `[ID]` of an application, and gets that name. */
  label(applicationId: string, scenarioId: string): void {
    this.scenarios.set(applicationId, scenarioId);
  }

  /** A line is kept once it is whole, so that no chunk's end, other stream or cut can part a secret before it is found. */
  add(text: string, stream = "stdout"): void {
    const arrived = (this.unfinished.get(stream) ?? "") + text;
    const lineStart = arrived.lastIndexOf("\n") + 1;
    const end = arrived.length - lineStart > LONGEST_LINE ? arrived.length : lineStart;
    this.unfinished.set(stream, arrived.slice(end));
    this.keep(conceal(arrived.slice(0, end)));
  }

  private get lastWords(): string {
    return [...this.unfinished.values()].map(conceal).join("");
  }

  private keep(text: string): void {
    const room = this.half - this.head.length;
    this.head += text.slice(0, room);
    this.tail += text.slice(room);
    this.length += text.length;
    // Cutting copies the text, so it is put off until there is much to cut.
    if (this.tail.length > 2 * this.half) this.tail = this.tail.slice(-this.half);
  }

  get text(): string {
    const tail = this.tail.slice(-this.half);
    const gap = this.length - this.head.length - tail.length;
    const note = gap > 0 ? `\n[${gap} characters are left out here.]\n` : "";
    const labelled = (this.head + note + tail + this.lastWords).replace(
      /(?<=^\[)[^\]\n]+(?=\] )/gm,
      (id) => this.scenarios.get(id) ?? id,
    );
    return visible(stripVTControlCharacters(labelled));
  }

  /** `message`, followed by the last lines. */
  after(message: string): string {
    const end = stripVTControlCharacters((this.head + this.tail + this.lastWords).slice(-EXCERPT_CHARACTERS)).trim();
    if (!end) return message;
    const lines = end.split(/\r?\n/).slice(-EXCERPT_LINES);
    return [message, "The end of its output:", ...lines.map((line) => `  | ${line}`)].join("\n");
  }
}
