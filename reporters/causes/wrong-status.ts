// A wrong status often shows at a step about something else: after a 404 there is no body, call or note to check.
import type { ScenarioResult, WrittenStep } from "../results";
import { filled, TITLES } from "./titles";

const STATUS_STEP = /^the status is ((?:\d{3}|\dxx)(?: or (?:\d{3}|\dxx))*)$/;
const REQUEST_NUMBER = /^(?:in )?request (\d+)\b/;
const HEADER_OF_A_REFUSAL = /^the header "(?:Allow|Accept|Accept-Patch)"/i;
const PLANS_AN_ERROR = /\b(?:throws?|fails?|errors?|exceptions?|times? out|timeout|rejects?|refuses?)\b/i;

const admits = (expected: string, status: string): boolean =>
  expected.split(" or ").some((allowed) => allowed === status || allowed === `${status[0]}xx`);

/** Whether a handler gives 200, 202 or 204 is the scenario's choice, so a check that is not made shows as any of them. */
export function statusCause(expected: string, status: string): string {
  const isUnchecked = status.startsWith("2") && expected.split(" or ").every((allowed) => /^[45]/.test(allowed));
  return isUnchecked ? filled(TITLES.succeeds, `${expected[0]}xx`) : filled(TITLES.status, status);
}

/** The When step before a step, and all checks up to the next When. They speak of one response. */
function stepsAround(steps: WrittenStep[], index: number): WrittenStep[] {
  const firstCheck = steps.findLastIndex(({ keyword }, at) => at <= index && keyword === "Then");
  const end = steps.findIndex(({ keyword }, at) => at > index && keyword === "When");
  const start = steps.findLastIndex(({ keyword }, at) => at <= index && keyword === "When");
  return start > firstCheck ? [] : steps.slice(Math.max(0, start, firstCheck - 1), end < 0 ? undefined : end);
}

/** Where a scenario states no status, an error status is wrong only if nothing in it points to that one. */
function isUnplanned(status: number, { steps, events, problem }: ScenarioResult): boolean {
  const written = steps.flatMap(({ text, table = [] }) => [text, ...table.flat()]).join("\n");
  // What a component would have answered or thrown counts for nothing if none was called.
  if (events.length > 0 && (written.includes(`${status}`) || PLANS_AN_ERROR.test(written))) return false;
  if (status >= 500) return true;
  if (events.some(({ call }) => call === "handle")) return false;
  return status === 404 || !HEADER_OF_A_REFUSAL.test(problem?.step ?? "");
}

/** The cause, if the response had a status that the scenario does not expect. */
export function hiddenStatusCause(scenario: ScenarioResult, missesHandler: boolean): string | undefined {
  const { steps, exchanges, problem } = scenario;
  const around = stepsAround(steps, problem?.stepIndex ?? -1);
  const numberIn = (text = ""): number | undefined => Number(REQUEST_NUMBER.exec(text)?.[1]) || undefined;
  const awaited = numberIn(around[0]?.text) ?? exchanges.length;
  const request = numberIn(problem?.step) ?? awaited;
  const status = exchanges[request - 1]?.response?.status;
  if (status === undefined) return undefined;
  const stated = request === awaited && around.map(({ text }) => STATUS_STEP.exec(text)?.[1]).find(Boolean);
  if (stated) return admits(stated, `${status}`) ? undefined : statusCause(stated, `${status}`);
  return status >= 400 && (missesHandler || isUnplanned(status, scenario)) ? filled(TITLES.status, status) : undefined;
}
