import { type Answer, type Difference, NO_ANSWER } from "./model";

/** The share of an excerpt that lies before the place where two bodies part. */
const SHARE_OF_LEAD = 0.25;

/** Where two bodies part. Answers of different statuses have nothing in common, and are read from their start. */
function partingOf({ old, new: now }: Difference): number {
  if (old.status !== now.status || old.body === now.body) return 0;
  let at = 0;
  while (old.body[at] === now.body[at]) at++;
  return at;
}

/** At most `room` characters of a body, with the place where it parts from the other one. */
export function excerptOf({ body, cut }: Answer, difference: Difference, room: number): string {
  const lead = Math.floor(room * SHARE_OF_LEAD);
  const parting = partingOf(difference);
  const start = body.length > room && parting > room - lead ? parting - lead : 0;
  const goesOn = cut || body.length > start + room;
  return `${start > 0 ? "…" : ""}${body.slice(start, start + room)}${goesOn ? "…" : ""}`;
}

export const statusOf = ({ status }: Answer): string => (status === NO_ANSWER ? "No answer" : `${status}`);

/** A line for each header, and one for each cookie. */
export const headerLinesOf = ({ headers }: Answer): string[] =>
  Object.entries(headers).flatMap(([name, values]) => values.split("\n").map((value) => `${name}: ${value}`));

/** The lines that only one answer has, and that `changes` names. Others may differ by noise, or for another cause. */
export function changedHeaderLines({ old, new: now, changes }: Difference): Set<string> {
  const nameIn = (line: string): string | undefined => line.split(":", 1)[0];
  const named = new Set(changes.map(nameIn));
  const [before, after] = [new Set(headerLinesOf(old)), new Set(headerLinesOf(now))];
  return new Set(
    [...before, ...after].filter((line) => named.has(nameIn(line)) && before.has(line) !== after.has(line)),
  );
}
