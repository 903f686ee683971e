import type { Exchange, TraceEvent } from "../../protocol";
import type { ScenarioResult } from "../results";
import { oneLine, visible } from "../text";

export interface Message {
  kind: "request" | "call" | "note" | "response";
  /** Places in `lifelines`. A note stays on one. */
  from: number;
  to: number;
  label: string;
  /** In a comparison: the other side has no such message here. */
  differs?: boolean;
}

export interface Sequence {
  lifelines: string[];
  /** A gap keeps the rows of two sequences level. */
  rows: (Message | undefined)[];
}

const CLIENT = 0;
const FRAMEWORK = 1;

export const asLabel = (text: string): string => oneLine(visible(text));

function labelOf({ call, error, wrapped, dispatch, what, name, value }: TraceEvent): string {
  if (call === "observe") return `${[what, name].filter(Boolean).join(" ")} = ${JSON.stringify(value ?? null)}`;
  const received = error ? `(${wrapped ? "wrapped " : ""}${error})` : "";
  return `${call}${received}${dispatch && dispatch !== "request" ? ` [${dispatch}]` : ""}`;
}

/**
 * Where each request stands among the events: before its first, and its response after its last.
 * The trace does not tell when a response left, so this is the latest that it can have been.
 */
function spans(exchanges: Exchange[], events: TraceEvent[]): { start: number; end: number }[] {
  const numbers = events.map(({ request }) => request ?? (exchanges.length === 1 ? 1 : undefined));
  if (!numbers.some(Boolean)) return exchanges.map(() => ({ start: 0, end: events.length }));
  let previousEnd = 0;
  return exchanges.map((_, index) => {
    const first = numbers.indexOf(index + 1);
    const start = first < 0 ? previousEnd : first;
    const end = first < 0 ? start : numbers.lastIndexOf(index + 1) + 1;
    previousEnd = Math.max(previousEnd, end);
    return { start, end };
  });
}

/** What happened in a scenario: its requests, the calls that they led to, and the responses. */
export function sequenceOf({ exchanges, events }: Pick<ScenarioResult, "exchanges" | "events">): Sequence {
  const actors = [...new Set(events.map(({ actor }) => actor))];
  const placed = spans(exchanges, events);
  const rows: Message[] = [];
  for (let position = 0; position <= events.length; position++) {
    for (const [index, { request, response }] of exchanges.entries()) {
      const number = exchanges.length > 1 ? `${index + 1}: ` : "";
      if (placed[index]?.start === position) {
        rows.push({
          kind: "request",
          from: CLIENT,
          to: FRAMEWORK,
          label: `${number}${request.method} ${request.path}`,
        });
      }
      if (placed[index]?.end === position) {
        rows.push({
          kind: "response",
          from: FRAMEWORK,
          to: CLIENT,
          label: `${number}${response?.status ?? "no response"}`,
        });
      }
    }
    const event = events[position];
    if (!event) break;
    const to = FRAMEWORK + 1 + actors.indexOf(event.actor);
    const label = labelOf(event);
    rows.push(
      event.call === "observe" ? { kind: "note", from: to, to, label } : { kind: "call", from: FRAMEWORK, to, label },
    );
  }
  return {
    lifelines: ["client", "framework", ...actors.map(asLabel)],
    rows: rows.map((row) => ({ ...row, label: asLabel(row.label) })),
  };
}
