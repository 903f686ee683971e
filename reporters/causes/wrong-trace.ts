// What went wrong at a step about calls or notes. It is read from the trace, as the messages differ between releases.
import { ALL_CALLBACKS, CALLS_OF_ACTIONS } from "../../protocol/callbacks";
import type { Problem, ScenarioResult, WrittenStep } from "../results";
import { filled, TITLES } from "./titles";

const CALLBACKS = new Set([...ALL_CALLBACKS, ...CALLS_OF_ACTIONS]);
const HANDLERS = /\b(?<!exception |value )(?:handler|controller|servlet)s? ("[^"]*"(?:(?:,| and) "[^"]*")*)/g;
const ABOUT_ONE_COMPONENT = /^(?:in request \d+, )?"([^"]*)" (noted|received) /;
const NEVER_REACHED = /^Request \d+ never reached "(.*)" in (\w+)\.$/;

interface Call {
  actor: string;
  call?: string;
}

type Sequence = NonNullable<Problem["sequence"]>;

const quotedIn = (text: string): string[] => [...text.matchAll(/"([^"]*)"/g)].map(([, name = ""]) => name);

function handlersIn({ text, table: [heading = [], ...rows] = [] }: WrittenStep): string[] {
  if (text === "the handlers:") return rows.flatMap((cells) => cells[heading.indexOf("name")] ?? []);
  return [...text.matchAll(HANDLERS)].flatMap(([, names = ""]) => quotedIn(names));
}

/** The items that are left once each of `others` has taken away one of its like. */
function without<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const count = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), count - 1);
    return count <= 0;
  });
}

/** A scenario's components, and which of them ran in the request that its stopped step is about. */
interface Cast {
  handlers: Set<string>;
  ran: Set<string>;
  /** Reads a line of a sequence, which starts with its actor. A name may have spaces. */
  read(line: string): Call;
}

function castOf({ steps, events, problem }: ScenarioResult): Cast {
  const request = Number(/^in request (\d+),/.exec(problem?.step ?? "")?.[1]);
  const handlers = steps.flatMap(handlersIn);
  const names = [
    ...new Set([...handlers, ...steps.flatMap(({ text }) => quotedIn(text)), ...events.map(({ actor }) => actor)]),
  ];
  names.sort((one, other) => other.length - one.length);
  return {
    handlers: new Set(handlers),
    ran: new Set(events.filter((event) => !request || event.request === request).map(({ actor }) => actor)),
    read(line) {
      const actor = names.find((name) => `${line} `.startsWith(`${name} `)) ?? line.replace(/ .*/s, "");
      const words = line.slice(actor.length).split(" ");
      return { actor, call: words.find((word) => CALLBACKS.has(word)) };
    },
  };
}

/** `expected` should have run, and `unasked` ran although they should not have. */
function absenceCause({ handlers, ran }: Cast, expected: string[], unasked: string[] = []): string | undefined {
  const absent = expected.filter((name) => !ran.has(name));
  if (!absent.some((name) => handlers.has(name))) return absent.length > 0 ? TITLES.neverRan : undefined;
  return unasked.some((name) => handlers.has(name)) ? TITLES.otherHandler : TITLES.handlerNeverRan;
}

function callsCause(cast: Cast, sequence: Sequence): string {
  const [expected, actual] = [sequence.expected.map(cast.read), sequence.actual.map(cast.read)];
  const keyOf = ({ actor, call }: Call): string => `${actor} ${call}`;
  const [missing, unasked] = [without(expected, actual, keyOf), without(actual, expected, keyOf)];
  const actorsOf = (calls: Call[]): string[] => calls.map(({ actor }) => actor);
  const missingHandlers = actorsOf(missing).filter((name) => cast.handlers.has(name));
  const absence = absenceCause(cast, missingHandlers, actorsOf(unasked));
  if (absence) return absence;
  if (missing[0]) return missing[0].call ? filled(TITLES.callMissing, missing[0].call) : TITLES.neverRan;
  if (unasked[0]) return unasked[0].call ? filled(TITLES.callUnasked, unasked[0].call) : TITLES.ranUnasked;
  const isInOrder = expected.map(keyOf).join("\n") === actual.map(keyOf).join("\n");
  return isInOrder && without(sequence.expected, sequence.actual, String).length > 0
    ? TITLES.callDetail
    : TITLES.callOrder;
}

function notesCause(cast: Cast, { expected, actual }: Sequence): string {
  const isShuffled = expected.length === actual.length && without(expected, actual, String).length === 0;
  const actors = expected.map((line) => cast.read(line).actor);
  return absenceCause(cast, actors) ?? (isShuffled ? TITLES.callOrder : TITLES.note);
}

/** Gives nothing if the scenario did not stop at one of the kit's steps about the trace. */
export function traceCause(scenario: ScenarioResult): string | undefined {
  const { step = "", message = "", sequence } = scenario.problem ?? {};
  const cast = castOf(scenario);
  const [, component, verb] = ABOUT_ONE_COMPONENT.exec(step) ?? [];
  if (component !== undefined)
    return absenceCause(cast, [component]) ?? (verb === "noted" ? TITLES.note : TITLES.callDetail);
  if (sequence) return /\bthe calls\b/.test(step) ? callsCause(cast, sequence) : notesCause(cast, sequence);
  if (/^(?:only ".*"|nothing) ran$/.test(step)) {
    const named = quotedIn(step);
    const unasked = [...cast.ran].filter((name) => !named.includes(name));
    return absenceCause(cast, named, unasked) ?? TITLES.ranUnasked;
  }
  const [, awaited, call] = NEVER_REACHED.exec(message) ?? [];
  if (awaited === undefined || !call) return undefined;
  return cast.handlers.has(awaited) ? TITLES.handlerNeverRan : filled(TITLES.callMissing, call);
}
