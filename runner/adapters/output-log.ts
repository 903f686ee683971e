import { stripVTControlCharacters } from "node:util";
import { visible } from "../../reporters";

const USUAL_CHARACTERS = 1_000_000;
const EXCERPT_CHARACTERS = 4000;
const EXCERPT_LINES = 30;

/** What a process printed: all of it, or its start and its end. */
export class OutputLog {
  private head = "";
  private tail = "";
  private length = 0;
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

  add(text: string): void {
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
    const labelled = (this.head + note + tail).replace(
      /(?<=^\[)[^\]\n]+(?=\] )/gm,
      (id) => this.scenarios.get(id) ?? id,
    );
    return visible(stripVTControlCharacters(labelled));
  }

  /** `message`, followed by the last lines. */
  after(message: string): string {
    const end = stripVTControlCharacters((this.head + this.tail).slice(-EXCERPT_CHARACTERS)).trim();
    if (!end) return message;
    const lines = end.split(/\r?\n/).slice(-EXCERPT_LINES);
    return [message, "The end of its output:", ...lines.map((line) => `  | ${line}`)].join("\n");
  }
}
