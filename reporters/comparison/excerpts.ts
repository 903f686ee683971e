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

/** Those that start a phrase of `changes`. Other headers may differ too, by noise or for another cause. */
export function changedHeaders({ old, new: now, changes }: Difference): string[] {
  const named = new Set(changes.map((change) => change.split(":", 1)[0]));
  return Object.keys({ ...old.headers, ...now.headers }).filter(
    (name) => named.has(name) && old.headers[name] !== now.headers[name],
  );
}

/** Each cookie has a line of its own. */
export const headersOf = ({ headers }: Pick<Answer, "headers">): [name: string, value: string][] =>
  Object.entries(headers).flatMap(([name, lines]) => lines.split("\n").map((line): [string, string] => [name, line]));
