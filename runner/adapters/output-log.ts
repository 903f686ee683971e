import { stripVTControlCharacters } from "node:util";
import { visible } from "../../reporters";

/** The first error tends to be the cause, and the last lines tell how it ended. */
const HEAD_CHARACTERS = 500_000;
const TAIL_CHARACTERS = 500_000;
const EXCERPT_CHARACTERS = 4000;
const EXCERPT_LINES = 30;

/** What a process printed: all of it, or its start and its end. */
export class OutputLog {
  private head = "";
  private tail = "";
  private length = 0;

  add(text: string): void {
    const room = HEAD_CHARACTERS - this.head.length;
    this.head += text.slice(0, room);
    this.tail += text.slice(room);
    this.length += text.length;
    // Cutting copies the text, so it is put off until there is much to cut.
    if (this.tail.length > 2 * TAIL_CHARACTERS) this.tail = this.tail.slice(-TAIL_CHARACTERS);
  }

  get text(): string {
    const tail = this.tail.slice(-TAIL_CHARACTERS);
    const gap = this.length - this.head.length - tail.length;
    const note = gap > 0 ? `\n[${gap} characters are left out here.]\n` : "";
    return visible(stripVTControlCharacters(this.head + note + tail));
  }

  /** `message`, followed by the last lines. */
  after(message: string): string {
    const end = stripVTControlCharacters((this.head + this.tail).slice(-EXCERPT_CHARACTERS)).trim();
    if (!end) return message;
    const lines = end.split(/\r?\n/).slice(-EXCERPT_LINES);
    return [message, "The end of its output:", ...lines.map((line) => `  | ${line}`)].join("\n");
  }
}
