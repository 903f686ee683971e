import { STATUS_CODES } from "node:http";
import { attributeKey, DispatchError, ERROR_ATTRIBUTES, type Fault, type Request, WrappedError } from "../../container";
import type { Behaviour, ExceptionResolver } from "../../contracts";

/** The members of an error's JSON, which are also the model of its page. */
export type ErrorFacts = Record<string, unknown>;

export interface ErrorSettings {
  /** What an error's answer gives away. All three are off by default. */
  errorsShowMessage?: boolean;
  errorsShowStackTrace?: boolean;
  errorsShowBindingErrors?: boolean;
  /** Gives the members of an error's answer, from the usual ones. It has no say in the status. */
  describeError?(usual: ErrorFacts, failure: { request: Request; error: unknown }): ErrorFacts;
}

const LAST_ERROR = attributeKey<Error>("last error");

/** Answers nothing. The container learns only the status of an error that is resolved, and the page may want more. */
export const rememberError: ExceptionResolver = ({ request }, error) => void LAST_ERROR.set(request, error);

/** Stands in where `/error` is asked for with no error behind it. */
const NO_STATUS = 999;

const OBSOLETE_STATUSES: Record<number, string> = { 305: "Use Proxy", 419: "Out of Space", 420: "Method Failure" };

export function nameOfStatus(status: number, { namesObsoleteStatuses }: Behaviour): string | undefined {
  if (status in OBSOLETE_STATUSES) return namesObsoleteStatuses ? OBSOLETE_STATUSES[status] : undefined;
  return STATUS_CODES[status];
}

function membersOf({ message, object, field, rejected = null, unbound = false }: Fault): ErrorFacts {
  const ofField = object && field ? { field, rejectedValue: rejected, bindingFailure: unbound } : {};
  return { objectName: object, ...ofField, defaultMessage: message };
}

const withoutMissing = (facts: ErrorFacts): ErrorFacts =>
  Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));

function bindingErrorsIn(error: unknown): ErrorFacts[] | undefined {
  // To Boot, what a proxy found is an error like any other.
  if (!(error instanceof DispatchError) || error.kind === "constraint-violation") return undefined;
  const { faults, fields } = error.details;
  return faults?.map(membersOf).map(withoutMissing) ?? fields?.map((field) => ({ field }));
}

export function factsOf(request: Request, settings: ErrorSettings, behaviour: Behaviour): ErrorFacts {
  const { status, path, message, error: unresolved } = ERROR_ATTRIBUTES.get(request) ?? {};
  const thrown = LAST_ERROR.get(request) ?? unresolved;
  const error = (thrown instanceof WrappedError ? thrown.cause : thrown) as Partial<Error> | undefined;
  const usual = withoutMissing({
    timestamp: new Date().toISOString().replace("Z", behaviour.writesUtcAsOffset ? "+00:00" : "Z"),
    status: status ?? NO_STATUS,
    error: status === undefined ? "None" : (nameOfStatus(status, behaviour) ?? `Status ${status}`),
    trace: settings.errorsShowStackTrace ? error?.stack : undefined,
    message: settings.errorsShowMessage ? (message ?? error?.message ?? "There is no message.") : undefined,
    errors: settings.errorsShowBindingErrors ? bindingErrorsIn(error) : undefined,
    path,
  });
  return settings.describeError?.(usual, { request, error }) ?? usual;
}
