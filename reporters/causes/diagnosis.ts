import { isDeclined, type Problem, type ScenarioResult } from "../results";
import { clip, oneLine, visible } from "../text";
import { filled, TITLES } from "./titles";
import { hiddenStatusCause, statusCause } from "./wrong-status";
import { traceCause } from "./wrong-trace";

const MAX_STEP_LENGTH = 80;

const LATE = /^(?:Request \d+ got no response: none came within|The application is still at work|function timed out,)/;
const HEADER = /^The header (\S+) .*is not as expected\.$/;

/** An error status explains what is missing from a trace. Where more ran, or something else, the status follows from that. */
const NOT_DUE_TO_STATUS: string[] = [TITLES.otherHandler, TITLES.ranUnasked, TITLES.callOrder];

/** A failure that no status can explain, or that is about the status itself. */
function plainCause({ message, expected = "", actual = "" }: Problem): string | undefined {
  if (LATE.test(message)) return TITLES.late;
  if (/^Request \d+ got no response/.test(message)) return TITLES.dropped;
  if (message === "The server did not keep the connection.") return TITLES.notKept;
  if (message === "The framework refused the application.") return TITLES.refused;
  if (message === "The start-up went differently.")
    return actual === "it starts" ? TITLES.notRefused : TITLES.refusedOtherwise;
  return message === "The status differs." && /^\d+$/.test(actual) ? statusCause(expected, actual) : undefined;
}

function responseCause({ message }: Problem): string | undefined {
  const header = HEADER.exec(message)?.[1];
  if (header) return filled(TITLES.header, visible(header));
  if (message === "There is no redirect to follow.") return filled(TITLES.header, "Location");
  if (message.startsWith("A browser's CORS check")) return TITLES.cors;
  return /^The body |^Request \d+ did not receive the text/.test(message) ? TITLES.body : undefined;
}

/** Any other step, such as a user's own, is one cause whatever its values. */
function stepCause({ step = "" }: Problem): string {
  const wording = oneLine(step).replace(/"[^"]*"|\B'[^']*'\B|\d+(?:\.\d+)?|”/g, "…");
  return filled(TITLES.step, visible(clip(wording, MAX_STEP_LENGTH)));
}

function failureCause(scenario: ScenarioResult, problem: Problem): string {
  const plain = plainCause(problem);
  if (plain) return plain;
  const ofResponse = responseCause(problem);
  const ofTrace = ofResponse ? undefined : traceCause(scenario);
  const ofStatus =
    ofTrace && NOT_DUE_TO_STATUS.includes(ofTrace)
      ? undefined
      : hiddenStatusCause(scenario, ofTrace === TITLES.handlerNeverRan);
  return ofStatus ?? ofResponse ?? ofTrace ?? stepCause(problem);
}

/** What went wrong in a scenario that did not pass, as the title of its cause. */
export function diagnose(scenario: ScenarioResult): string {
  const { verdict, unsteady, problem } = scenario;
  if (verdict === "error") return TITLES.error;
  if (verdict === "unsupported") return isDeclined(scenario) ? TITLES.declined : TITLES.lacking;
  if (unsteady) return TITLES.unsteady;
  return problem ? failureCause(scenario, problem) : TITLES.unexplained;
}
