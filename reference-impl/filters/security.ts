import {
  type Awaitable,
  attributeKey,
  causeChain,
  type Dispatch,
  type DispatchType,
  ERROR_ATTRIBUTES,
  type Filter,
  isKind,
  type Request,
} from "../container";
import { type Behaviour, behaviourFor, misconfigured } from "../contracts";
import { matchesAny, syntaxFor } from "../patterns";
import { behindFirewall, isNested } from "./firewall";

export interface SecurityOptions {
  /** Who sent the request, if that is known. It is asked once, and how it finds out is up to you. */
  userOf(request: Request): Awaitable<string | undefined>;
  /** Patterns of the paths that need no user. They start after the context path. */
  open?: string[];
  /** Patterns of the paths that are refused to everyone, even if they are open. */
  barred?: string[];
  /** Dispatches that pass whatever their path. */
  openDispatches?: DispatchType[];
  /** The async and the error dispatch know the user too. */
  keepsUser?: boolean;
  /** The answer to a client that is not known. A user who is refused gets 403. */
  anonymousStatus?: 401 | 403;
  /** The WWW-Authenticate of a 401, such as `Bearer`. */
  challenge?: string;
  /** A CORS filter, which runs before anyone is refused. */
  cors?: Filter;
}

const KEPT_USER = attributeKey<string>("kept user");
const EVERY_DISPATCH: DispatchType[] = ["request", "include", "forward", "async", "error"];
const OPTIONS = ["userOf", "open", "barred", "openDispatches", "keepsUser", "anonymousStatus", "challenge", "cors"];

/** A rule that is misspelt must not leave a path open. */
function checkOptions(options: SecurityOptions): void {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw misconfigured(`securityFilter has no option "${unknown}". It has ${OPTIONS.join(", ")}.`);
  if (typeof options.userOf !== "function") throw misconfigured("securityFilter needs a function userOf.");
  for (const list of ["open", "barred"] as const) {
    const patterns = options[list] ?? [];
    if (!Array.isArray(patterns) || !patterns.every((pattern) => String(pattern).startsWith("/")))
      throw misconfigured(`securityFilter's ${list} must be a list of patterns that start with a slash.`);
  }
}

/** Whether the user of a dispatch may have its path. */
function accessRules({ open = [], barred = [], openDispatches = [] }: SecurityOptions, behaviour: Behaviour) {
  const syntax = syntaxFor(behaviour, true);
  const [isOpen, isBarred] = [matchesAny(syntax, behaviour, open), matchesAny(syntax, behaviour, barred)];
  return ({ state: { dispatchType, target, user } }: Request): boolean =>
    openDispatches.includes(dispatchType) || (!isBarred(target) && (user !== undefined || isOpen(target)));
}

async function withUser({ userOf, keepsUser }: SecurityOptions, request: Request): Promise<Request> {
  if (isNested(request)) return request;
  if (request.dispatchType !== "request") return request.with({ user: KEPT_USER.get(request) });
  const found = await userOf(request);
  // From JavaScript a failed look-up may be null or false, and neither is a user.
  const user = found || undefined;
  if (keepsUser) KEPT_USER.set(request, user);
  return request.with({ user });
}

function refuse({ anonymousStatus = 401, challenge }: SecurityOptions, { request, response }: Dispatch): void {
  const status = request.state.user === undefined ? anonymousStatus : 403;
  if (status === 401 && challenge) response.setHeader("WWW-Authenticate", challenge);
  response.sendError(status);
}

/** Boot 2.7 withholds an error page that is closed, unless a stranger met another error than a refusal. The status stays. */
function withholdsErrorPage({ request, response }: Dispatch): boolean {
  const status = request.dispatchType === "error" ? ERROR_ATTRIBUTES.get(request)?.status : undefined;
  if (!status || (request.state.user === undefined && status !== 401 && status !== 403)) return false;
  response.sendError(status);
  return true;
}

/**
 * Refuses requests where Spring Security's chain would, and answers for an `access-denied` that nothing else has dealt
 * with. It logs nobody in. Put it first among the filters.
 */
export function securityFilter(options: SecurityOptions): Filter {
  checkOptions(options);
  const { cors } = options;
  const rules = new WeakMap<Behaviour, (request: Request) => boolean>();

  const authorise: Filter["run"] = async (arriving, response, next) => {
    const behaviour = behaviourFor(arriving);
    const allows = rules.get(behaviour) ?? accessRules(options, behaviour);
    rules.set(behaviour, allows);
    const request = await withUser(options, arriving);
    if (!allows(request)) {
      if (request.dispatchType === "request" || behaviour.authorisesEveryDispatch)
        return refuse(options, { request, response });
      if (withholdsErrorPage({ request, response })) return;
    }
    try {
      await next(request);
    } catch (error) {
      if (response.committed || !causeChain(error).some((link) => isKind(link, "access-denied"))) throw error;
      refuse(options, { request, response });
    }
  };

  const guarded = behindFirewall((request, response, next) =>
    cors && request.dispatchType === "request"
      ? cors.run(request, response, async (passed) => authorise(passed, response, next))
      : authorise(request, response, next),
  );

  return {
    dispatches: EVERY_DISPATCH,
    run(request, response, next) {
      const isSkipped = isNested(request) && !behaviourFor(request).authorisesEveryDispatch;
      return isSkipped ? next(request) : guarded(request, response, next);
    },
  };
}
