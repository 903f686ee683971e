import type { DataTable } from "@cucumber/cucumber";
import type { TraceEvent } from "../../protocol";
import { expectSequence, expectThat, ScenarioError } from "../failures";
import { listOf, oneOf } from "../grammar/parameters";
import { type Keywords, means, UNTIMED } from "../grammar/step";
import type { Scenario } from "../scenario";
import { observation } from "./clauses";

const NOTHING = "(nothing)";
const ANY_NUMBER = "(a number)";
/** Not "noted nothing", which is how a step expects a note without a value. */
const NO_NOTE = "made no note";

declare module "../grammar/values" {
  interface ParameterValues {
    value: string;
    values: string[];
  }
}

const noted = oneOf("value", 'A noted value. A list is written `"a, b"` and a map `"a=1, b=2"`, sorted by name.', {
  "{string}": (text) => text,
  nothing: () => NOTHING,
});
listOf("values", "Noted values, joined by `, then`.", noted, ", then ");

export function spell(value: unknown): string {
  if (value === null || value === undefined) return NOTHING;
  if (Array.isArray(value)) return value.map(spell).join(", ");
  if (typeof value !== "object") return String(value);
  const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return entries.map(([name, entry]) => `${name}=${spell(entry)}`).join(", ");
}

const spellAs = (expected: string | undefined, value: unknown): string =>
  expected === ANY_NUMBER && typeof value === "number" && value >= 0 ? ANY_NUMBER : spell(value);

const errorOf = ({ error, wrapped }: TraceEvent): string => (error ? `${wrapped ? "wrapped " : ""}${error}` : "");

export const CALL_COLUMNS: Record<string, (event: TraceEvent) => string> = {
  actor: (event) => event.actor,
  call: (event) => event.call,
  error: errorOf,
  dispatch: (event) => event.dispatch ?? "",
  request: (event) => String(event.request ?? ""),
};

export const isNote = (event: TraceEvent): boolean => event.call === "observe";
const line = (cells: (string | null | undefined)[]): string => cells.filter(Boolean).join(" ");
const inRequest = (request?: number): string => (request === undefined ? "" : ` in request ${request}`);

/** The whole trace, or one request's part of it. */
async function eventsOf(scenario: Scenario, request?: number): Promise<TraceEvent[]> {
  if (request === undefined) return (await scenario.app()).events();
  scenario.require("trace.request");
  const app = await scenario.app();
  if (!app.exchanges[request - 1])
    throw new ScenarioError(`There is no request ${request}: ${app.exchanges.length} were sent.`);
  return (await app.events()).filter((event) => event.request === request);
}

const callsOf = async (scenario: Scenario, request?: number): Promise<TraceEvent[]> =>
  (await eventsOf(scenario, request)).filter((event) => !isNote(event));

const NAMES = new Intl.ListFormat("en-GB");

/** Why these components have nothing to show, if some of them were never called. That is then the fault to look for. */
function neverRan(actors: string[], events: TraceEvent[], outcome: string, request?: number): string | undefined {
  const absent = [...new Set(actors)].filter((name) => !events.some(({ actor }) => actor === name));
  if (absent.length === 0) return undefined;
  const names = NAMES.format(absent.map((name) => `"${name}"`));
  return `${names} never ran${inRequest(request)}, so ${absent.length > 1 ? "they" : "it"} ${outcome}.`;
}

async function expectNotes(scenario: Scenario, actor: string, values: string[], request?: number): Promise<void> {
  const events = await eventsOf(scenario, request);
  const notes = events.filter((event) => isNote(event) && event.actor === actor);
  const app = await scenario.app();
  const otherwise =
    notes.length > 0
      ? `"${actor}" noted something else${inRequest(request)}.`
      : `"${actor}" ran${inRequest(request)}, but ${NO_NOTE}.`;
  expectSequence(
    neverRan([actor], events, NO_NOTE, request) ?? otherwise,
    values.map((value) => app.expand(value)),
    notes.map(({ value }, index) => spellAs(values[index], value)),
  );
}

async function expectError(scenario: Scenario, actor: string, expected: string): Promise<void> {
  scenario.require("trace.error");
  const calls = await callsOf(scenario);
  const errors = calls.filter((event) => event.actor === actor && event.error).map(errorOf);
  const actual = errors.join(", then ") || "no error";
  const otherwise = errors.length > 0 ? `"${actor}" received another error.` : `"${actor}" ran, but received no error.`;
  const message = neverRan([actor], calls, "received no error") ?? otherwise;
  expectThat(actual === expected, { message, expected, actual });
}

async function expectCalls(
  scenario: Scenario,
  table: DataTable,
  { actors, request }: { actors?: string[]; request?: number } = {},
): Promise<void> {
  const [first = [], ...rest] = table.raw();
  const [columns, rows] = first[0] === "actor" ? [first, rest] : [["actor", "call"], table.raw()];
  const readers = columns.map((column) => {
    const read = CALL_COLUMNS[column];
    if (!read)
      throw new ScenarioError(`A table of calls has no "${column}". It takes ${Object.keys(CALL_COLUMNS).join(", ")}.`);
    return read;
  });
  scenario.require(
    ...columns.filter((column) => column !== "actor" && column !== "call").map((column) => `trace.${column}`),
  );
  scenario.requireDeclared(actors ?? []);
  const calls = (await callsOf(scenario, request)).filter(({ actor }) => actors?.includes(actor) ?? true);
  expectSequence(
    `The calls differ${inRequest(request)}.`,
    rows.map(line),
    calls.map((event) => line(readers.map((read) => read(event)))),
  );
}

async function expectActors(scenario: Scenario, expected: string, holds: (actors: string[]) => boolean): Promise<void> {
  const actors = [...new Set((await callsOf(scenario)).map(({ actor }) => actor))];
  const actual = actors.length > 0 ? `${actors.join(", ")} ran` : "nothing ran";
  expectThat(holds(actors), { message: "Other components ran than expected.", expected, actual });
}

export function traceSteps({ Then }: Keywords): void {
  Then(
    "the calls are exactly:",
    UNTIMED,
    means(
      "Every call, in order, as actor and callback. A first row that starts with `actor` chooses the columns, from `actor`, `call`, `error`, `dispatch` and `request`.",
      (scenario, table) => expectCalls(scenario, table),
    ),
  );
  Then(
    "the calls to {names} are exactly:",
    UNTIMED,
    means("The same for some components, where the others may race with them.", (scenario, actors, table) =>
      expectCalls(scenario, table, { actors }),
    ),
  );
  Then(
    "in request {int}, the calls are exactly:",
    UNTIMED,
    means("The same for one request, where others overlap it.", (scenario, request, table) =>
      expectCalls(scenario, table, { request }),
    ),
  );
  Then(
    "only {names} ran",
    UNTIMED,
    means("These were called, and no other.", (scenario, names) =>
      expectActors(
        scenario,
        `only ${names.join(", ")} ran`,
        (actors) => actors.length === names.length && names.every((name) => actors.includes(name)),
      ),
    ),
  );
  Then(
    "nothing ran",
    UNTIMED,
    means("No component was called.", (scenario) =>
      expectActors(scenario, "nothing ran", (actors) => actors.length === 0),
    ),
  );
  Then(
    "{string} received the error {string}",
    UNTIMED,
    means(
      "This is the one error that the component's callbacks were given. `wrapped X` is X inside the framework's wrapper.",
      expectError,
    ),
  );
  Then(
    "{string} noted {values}",
    UNTIMED,
    means("All that one component noted, in order.", (scenario, actor, values) => expectNotes(scenario, actor, values)),
  );
  Then(
    "in request {int}, {string} noted {values}",
    UNTIMED,
    means("The same for one request, where others overlap it.", (scenario, request, actor, values) =>
      expectNotes(scenario, actor, values, request),
    ),
  );
  Then(
    "the notes are exactly:",
    UNTIMED,
    means(
      "Every note, in order: actor, observation and value. The value `(nothing)` is none, and `(a number)` any that is not negative.",
      async (scenario, table) => {
        const app = await scenario.app();
        const rows = table.raw();
        const expected = rows.map(([actor, wording = "", value = ""]) => {
          const { what, name } = observation.parse(wording);
          return line([actor, what, name, "=", app.expand(value)]);
        });
        const events = await app.events();
        const actual = events
          .filter(isNote)
          .map(({ actor, what, name, value }, index) =>
            line([actor, what, name, "=", spellAs(rows[index]?.[2], value)]),
          );
        const actors = rows.map(([actor = ""]) => actor);
        expectSequence(neverRan(actors, events, NO_NOTE) ?? "The notes differ.", expected, actual);
      },
    ),
  );
}
