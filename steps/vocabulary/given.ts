import type { DataTable } from "@cucumber/cucumber";
import type { Action } from "../../protocol";
import type { Component, ComponentKind, Draft } from "../draft";
import { ScenarioError } from "../failures";
import { action } from "./actions";
import { METHOD_HANDLER } from "./components";
import { listOf, oneOf, type Step, stepsOf } from "./grammar";
import { type Trait, trait } from "./traits";
import { cellList, type Route, route } from "./words";

type Clause = Action[] | Trait;

const clause = {
  pattern: `(?:${action.pattern}|${trait.pattern})`,
  parse: (text: string): Clause => (action.phrases?.some(({ matches }) => matches(text)) ? action : trait).parse(text),
};
const verbs = [action, trait].flatMap(({ phrases = [] }) => phrases.map(({ phrase }) => phrase.replace(/ .*/, "")));
listOf(
  "clauses",
  "Actions and traits, joined by `, then` or `, and`. Actions run in order.",
  clause,
  ", then |, and ",
  // A colon at the end belongs to a step with a table.
  `(?:${[...new Set(verbs)].join("|")}) .*[^:]`,
);

oneOf<unknown>("setting", "A setting's value.", {
  on: () => true,
  off: () => false,
  "{int}": (value: number) => value,
  "{string}": (value: string) => value,
  "{methods}": (value: string[]) => value,
});

function apply(draft: Draft, component: Component, clauses: Clause[], callback?: string): void {
  for (const one of clauses) {
    if (Array.isArray(one)) component.script(callback).push(...one);
    else Object.assign(component.fields, one(component, draft));
  }
}

function declare(draft: Draft, kind: ComponentKind, name: string, at?: Route): Component {
  const component = draft.declare(kind, name);
  const servletRoute = at && { methods: at.methods ?? [], path: at.paths.join(" ") };
  Object.assign(component.fields, kind.list === "servlets" ? servletRoute : at);
  return component;
}

/** The filled cells of a row, each read as its column demands. */
function readRow(
  row: Record<string, string>,
  readers: Record<string, (cell: string) => unknown>,
): Record<string, unknown> {
  const filled = Object.entries(row).filter(([, cell]) => cell !== "");
  return Object.fromEntries(
    filled.map(([column, cell]) => {
      const read = readers[column];
      if (!read) throw new ScenarioError(`This table has no "${column}". It takes ${Object.keys(readers).join(", ")}.`);
      return [column, read(cell)];
    }),
  );
}

function yesOrNo(cell: string): boolean {
  if (cell !== "yes" && cell !== "no") throw new ScenarioError(`Write yes or no, not "${cell}".`);
  return cell === "yes";
}

const CONDITION_COLUMNS = { params: cellList, headers: cellList, consumes: cellList, produces: cellList };
const ARGUMENT_COLUMNS = { name: String, from: String, type: String, optional: yesOrNo, default: String };
const CORS_ROWS = {
  origins: cellList,
  methods: cellList,
  headers: cellList,
  exposedHeaders: cellList,
  credentials: yesOrNo,
  maxAge: Number,
};

const given = stepsOf("Given");

export const GIVEN_STEPS: Step[] = [
  given("a(n) {component} {string}", "Declares a component.", ({ draft }, kind: ComponentKind, name: string) => {
    declare(draft, kind, name);
  }),
  given(
    "a(n) {component} {string} that {clauses}",
    "Declares a component, and says what it does.",
    ({ draft }, kind: ComponentKind, name: string, clauses: Clause[]) =>
      apply(draft, declare(draft, kind, name), clauses),
  ),
  given(
    "a {component} {string} for {route}",
    "Declares a handler or a plain servlet.",
    ({ draft }, kind: ComponentKind, name: string, at: Route) => {
      declare(draft, kind, name, at);
    },
  ),
  given(
    "a {component} {string} for {route} that {clauses}",
    "Declares a handler or a plain servlet, and says what it does.",
    ({ draft }, kind: ComponentKind, name: string, at: Route, clauses: Clause[]) =>
      apply(draft, declare(draft, kind, name, at), clauses),
  ),
  given(
    "the {component}s {names}",
    "Declares several components, in this order.",
    ({ draft }, kind: ComponentKind, names: string[]) => {
      for (const name of names) declare(draft, kind, name);
    },
  ),
  given(
    "the handlers:",
    "Declares method handlers. Columns: `name`, `for` (a route), and any of `params`, `headers`, `consumes` and `produces`.",
    ({ draft }, table: DataTable) => {
      for (const { name = "", for: at = "", ...conditions } of table.hashes()) {
        Object.assign(
          declare(draft, METHOD_HANDLER, name, route.parse(at)).fields,
          readRow(conditions, CONDITION_COLUMNS),
        );
      }
    },
  ),
  given(
    "{string} {clauses}",
    "Adds to a component. Actions go to its main callback, which for an interceptor is preHandle.",
    ({ draft }, name: string, clauses: Clause[]) => apply(draft, draft.find(name), clauses),
  ),
  given(
    "in {callback}, {string} {clauses}",
    "Adds actions to one callback of a component.",
    ({ draft }, callback: string, name: string, clauses: Clause[]) => apply(draft, draft.find(name), clauses, callback),
  ),
  given(
    "{string} takes the arguments:",
    "Declares a handler's arguments. Columns: `name`, `from`, and any of `type`, `optional` (yes or no) and `default`.",
    ({ draft }, name: string, table: DataTable) => {
      draft.find(name).fields.arguments = table.hashes().map((row) => readRow(row, ARGUMENT_COLUMNS));
    },
  ),
  given(
    "{string} allows cross-origin requests with:",
    "A handler's own CORS configuration. Rows: any of `origins`, `methods`, `headers`, `exposedHeaders`, `credentials` and `maxAge`.",
    ({ draft }, name: string, table: DataTable) => {
      draft.find(name).fields.cors = readRow(table.rowsHash(), CORS_ROWS);
    },
  ),
  given(
    "cross-origin requests to {path} are allowed with:",
    "Global CORS configuration, with the same rows.",
    ({ draft }, path: string, table: DataTable) =>
      draft.append("cors", { path, ...readRow(table.rowsHash(), CORS_ROWS) }),
  ),
  given("an error page at {path}", "The container dispatches every error there.", ({ draft }, path: string) =>
    draft.append("errorPages", { path }),
  ),
  given(
    "an error page at {path} for status {int}",
    "The container dispatches errors of one status there.",
    ({ draft }, path: string, status: number) => draft.append("errorPages", { path, status }),
  ),
  given(
    "the setting {word} is {setting}",
    "Changes one of the settings.",
    ({ draft }, name: string, value: unknown) => {
      draft.settings[name] = value;
    },
  ),
];
