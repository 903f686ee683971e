import { allCapabilities } from "../../protocol";
import type { Examined } from "./search";

/** These stand for what an assertion needs, and are no part of an application. */
const OF_ASSERTIONS = /^(trace\..*|refusals)$/;
const LINE_LENGTH = 100;

/** A part that is missing as a whole stands for all its fields. */
const outermost = (names: string[]): string[] =>
  names.filter((name) => !names.some((other) => name.startsWith(`${other}.`)));

function paragraph(heading: string, names: string[]): string[] {
  const lines =
    outermost(names)
      .join(", ")
      .match(new RegExp(`\\S.{0,${LINE_LENGTH}}(?= |$)`, "g")) ?? [];
  return lines.length > 0 ? [[heading, ...lines].join("\n  ")] : [];
}

/** Which parts of the protocol a run has compared. Of the others, its "no difference" says nothing. */
export class Reach {
  private readonly used = new Set<string>();

  /** `shared` is what both sides declare. */
  constructor(private readonly shared: ReadonlySet<string>) {}

  add({ compared, used }: Examined): void {
    if (compared) for (const name of used) this.used.add(name);
  }

  toString(): string {
    const all = [...allCapabilities().keys()].filter((name) => !OF_ASSERTIONS.test(name));
    const unused = all.filter((name) => !this.used.has(name));
    const possible = unused.filter((name) => this.shared.has(name));
    return [
      `The cases used ${all.length - unused.length} of the protocol's ${all.length} parts.`,
      ...paragraph("Never generated:", possible),
      ...paragraph(
        "Not declared by both sides:",
        unused.filter((name) => !possible.includes(name)),
      ),
    ].join("\n");
  }
}
