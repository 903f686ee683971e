import { type Recorder, Refusal, Unsupported } from "../../protocol";

// An error that reaches the framework comes back as a 500, which would be scored as the framework's failure.
// So the helper reports to the kit each one that it can trace to the adapter.

/** Tells the kit that the adapter is at fault, and gives an error with which to stop the script. */
export function fault(recorder: Recorder, message: string, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? {} : { cause });
  console.error(error);
  recorder.reportFault(message);
  return error;
}

/** For a message. */
export function describeValue(value: unknown): string {
  if (value === null || typeof value !== "object") return typeof value === "function" ? "a function" : String(value);
  return `an object of the class ${value.constructor?.name ?? "Object"}`;
}

/** The file of each frame, innermost first, less Node's own. */
const filesOf = ({ stack = "" }: Error): string[] =>
  [...stack.matchAll(/^\s+at (?:async )?(?:[^(\n]*\()?(.+):\d+:\d+\)?$/gm)].flatMap(([, file = ""]) =>
    file.startsWith("node:") ? [] : file,
  );

const [THIS_FILE = ""] = filesOf(new Error());
const BUILT_IN: unknown[] = [Error, TypeError, ReferenceError, RangeError, SyntaxError];
const RAISED_BY_ENGINE = /is not (defined|a function|a constructor|iterable)|^Cannot (read|set|access|destructure)/;

/**
 * Whether an error is a bug in an action or an observation, and not the framework's answer to it. It must be of a
 * built-in class, and come from that very function, or be a slip of the language in the same file.
 */
function isOwnBug(error: unknown, mayThrow: boolean): boolean {
  if (error instanceof Unsupported || error instanceof Refusal) return true;
  if (!(error instanceof Error)) return false;
  const files = filesOf(error);
  const inside = files.slice(0, Math.max(files.indexOf(THIS_FILE), 0));
  if (inside.length === 0 || inside[0] !== inside.at(-1)) return false;
  if ("code" in error && error.code === "ERR_INVALID_ARG_TYPE") return inside.length === 1;
  if (!BUILT_IN.includes(error.constructor) || Object.keys(error).length > 0) return false;
  return RAISED_BY_ENGINE.test(error.message) || (inside.length === 1 && !mayThrow);
}

/** Some frameworks have these done by a throw. */
const MAY_THROW = /^do\.(sendError|redirect|forward|checkNotModified)$/;

/** Calls the adapter's function for a capability, such as `do.status`, and reports a bug in it. */
export function callWatched(recorder: Recorder, capability: string, code?: () => unknown): unknown {
  if (!code) throw fault(recorder, `A script has ${capability}, for which it has no code.`);
  const blamed = (error: unknown): unknown =>
    isOwnBug(error, MAY_THROW.test(capability))
      ? fault(recorder, `Its code for ${capability} threw ${explain(error as Error)}`, error)
      : error;
  // With `await`, this file is in the stack of an error that is thrown later, too.
  const watch = async (pending: Promise<unknown>): Promise<unknown> => {
    try {
      return await pending;
    } catch (error) {
      throw blamed(error);
    }
  };
  try {
    const outcome = code();
    return outcome instanceof Promise ? watch(outcome) : outcome;
  } catch (error) {
    throw blamed(error);
  }
}

const explain = (error: Error): string =>
  error instanceof Unsupported || error instanceof Refusal
    ? `${error.constructor.name}, which only createApp may throw: ${error.message}`
    : String(error);
