import { type Action, type Definition, neededCapabilities } from "../../protocol";
import { ScenarioError } from "../../steps/failures";
import { definitionOf } from "../../steps/play";
import { isEmpty, prepared, type Statement } from "./statements";

function actionsIn(part: unknown): Action[] {
  if (typeof part !== "object" || part === null) return [];
  return [...("do" in part ? [part as Action] : []), ...Object.values(part).flatMap(actionsIn)];
}

/** A name that nothing has is a fault of the case. An unknown view would be forwarded to, perhaps for ever. */
function namesResolve(definition: Definition): boolean {
  const has = (list: "views" | "tasks" | "deferredResults", name: string): boolean =>
    definition[list]?.some((component) => component.name === name) === true;
  const resolves = (action: Action): boolean => {
    if (action.do === "view") return action.name.includes(":") || has("views", action.name);
    if (action.do === "viewObject") return has("views", action.name);
    if (action.do === "task") return has("tasks", action.name);
    return (action.do !== "deferred" && action.do !== "complete") || has("deferredResults", action.name);
  };
  const actions = actionsIn(definition);
  const known = [
    ...(definition.viewResolvers ?? []).flatMap(({ views = [] }) => views),
    ...(definition.viewControllers ?? []).flatMap(({ view }) => view ?? []),
  ];
  const pagesAreNamed = (definition.viewControllers ?? []).every(
    ({ view, target, status }) => view ?? target ?? status,
  );
  const pagesExist = (definition.errorPages ?? []).every(
    ({ path }) =>
      definition.handlers?.some(({ paths }) => paths.includes(path)) ||
      definition.servlets?.some((servlet) => servlet.path === path),
  );
  return actions.every(resolves) && pagesExist && pagesAreNamed && known.every((name) => has("views", name));
}

/** Work either ends at once or has a timeout: with neither its request stays open, and with both they race. */
function endsInOneWay({ handlers = [], tasks = [], deferredResults = [], settings }: Definition): boolean {
  const does = (part: unknown, verb: Action["do"]): boolean => actionsIn(part).some((action) => action.do === verb);
  const isTimed = ({ timeout = settings?.asyncTimeout }: { timeout?: number }): boolean => timeout !== undefined;
  const starters = handlers.filter((handler) => does(handler, "deferred"));
  return (
    tasks.every((task) => isTimed(task) === does(task, "wait")) &&
    starters.every((handler) => deferredResults.some(isTimed) !== does(handler, "complete"))
  );
}

/** Where the container has to answer for a timeout, Tomcat tells async interceptors twice that the request is over. */
const answersTimeouts = ({ asyncInterceptors, exceptionHandlers = [] }: Definition): boolean =>
  !asyncInterceptors || exceptionHandlers.some(({ catches }) => catches === "any");

/** In Spring only a conversion service fills an Optional. */
const fillsWrappers = ({ handlers = [], settings }: Definition): boolean =>
  settings?.conversionService === true ||
  !handlers.some((handler) => handler.arguments?.some(({ wrapped }) => wrapped));

export const definedBy = (statements: Statement[]): Definition => definitionOf(statements.map(prepared));

/** The parts of the protocol that a case uses. */
export const capabilitiesOf = (statements: Statement[]): string[] => neededCapabilities(definedBy(statements));

/** Whether the steps describe a whole application, and need nothing beyond these capabilities. */
export function isSound(statements: Statement[], capabilities: ReadonlySet<string>): boolean {
  try {
    const definition = definedBy(statements);
    return (
      namesResolve(definition) &&
      endsInOneWay(definition) &&
      answersTimeouts(definition) &&
      fillsWrappers(definition) &&
      neededCapabilities(definition).every((needed) => capabilities.has(needed))
    );
  } catch (error) {
    if (error instanceof ScenarioError) return false;
    throw error;
  }
}

/** Keeps each step, clause and row of a case that is sound after those before it. */
export function fitTo(capabilities: ReadonlySet<string>, generated: Statement[]): Statement[] {
  const statements = generated.filter((statement) => !isEmpty(statement));
  if (isSound(statements, capabilities)) return statements;
  const kept: Statement[] = [];
  for (const { clauses, rows, ...bare } of statements) {
    let grown: Statement = { ...bare, clauses: [], rows: [] };
    const grow = (more: Partial<Statement>): void => {
      if (isSound([...kept, { ...grown, ...more }], capabilities)) grown = { ...grown, ...more };
    };
    for (const clause of clauses) grow({ clauses: [...grown.clauses, clause] });
    for (const row of rows) grow({ rows: [...grown.rows, row] });
    if (!isEmpty(grown) && isSound([...kept, grown], capabilities)) kept.push(grown);
  }
  return kept;
}
