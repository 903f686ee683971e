import { createHash } from "node:crypto";
import type { HeaderList } from "../../../protocol";
import { type Answer, NO_ANSWER, PADDING, type ProbeRequest, sentName } from "../../../reporters/comparison/model";
import { withGivenHeaders } from "../../../steps/http/given-headers";
import { NoVerdictError } from "../../ending/exit";
import { inMebibytes, LIMITS, MAX_AT_ONCE } from "../../files/limits";
import { isSafe, type Probe } from "../probes/probe";
import type { Address } from "./address";
import { answerFrom, ownAddressHider } from "./answer";
import { connectionsFor, ExchangeError, exchange, type Received } from "./exchange";
import type { Side } from "./side";

/** A service that has answered none of this many is not asked further. */
const MAX_FIRST_FAILURES = 8;
/** Many probes of a route get the same body, and one copy of a longer one serves them all. */
const SHARED_FROM_LENGTH = 2048;

/** The headers of a request, with those of --header and the URL's credentials. */
export function headersFor({ cookie, ...own }: ProbeRequest["headers"], login: string | undefined): HeaderList {
  const listed = Object.entries(login ? { ...own, authorization: login } : own).map(
    ([name, value]): [string, string] => [sentName(name), value],
  );
  const headers = withGivenHeaders(listed, cookie === undefined ? [] : [["cookie", cookie]]);
  return headers.some(([name]) => /^accept$/i.test(name)) ? headers : [...headers, ["accept", "*/*"]];
}

function whatHappened({ stage, isTimeout }: ExchangeError): string {
  if (isTimeout) return "(no answer within the time limit)";
  return stage === "reading" ? "(the answer broke off)" : "(the connection ended without a valid answer)";
}

/** A running build. `ask` throws a NoVerdictError once it can't be reached, and from then on nothing is sent. */
export class LiveService implements Side {
  readonly url: string;
  private readonly connections = connectionsFor(MAX_AT_ONCE);
  private readonly hideOwnAddress: (text: string) => string;
  private readonly stalled = new Set<string | undefined>();
  private readonly bodies = new Map<string, string>();
  private heldCharacters = 0;
  private lastAnswered?: ProbeRequest;
  private firstFailures = 0;

  constructor(
    private readonly name: string,
    private readonly address: Address,
    private readonly timeoutMs: number,
  ) {
    this.url = address.url;
    this.hideOwnAddress = ownAddressHider(address.origin);
  }

  async ask({ request, route }: Probe): Promise<Answer> {
    const at = new Date().toISOString();
    try {
      const received = await this.send(request);
      if (received.cutBy === "time") this.stalled.add(route);
      else if (isSafe(request)) this.lastAnswered = request;
      return this.held(answerFrom(received, at, this.hideOwnAddress));
    } catch (error) {
      if (!(error instanceof ExchangeError)) throw error;
      await this.requireAlive(error, request);
      if (error.isTimeout) this.stalled.add(route);
      return { status: NO_ANSWER, headers: {}, body: whatHappened(error), at };
    }
  }

  hasStalledOn = (route: string): boolean => this.stalled.has(route);

  close(): void {
    this.connections.close();
  }

  /** A write has a connection of its own, so that it never has to be sent again. */
  private async send(request: ProbeRequest, mayReuse = isSafe(request)): Promise<Received> {
    const { method, target, headers, body, padding } = request;
    try {
      return await exchange({
        origin: this.address.origin,
        method,
        path: this.address.base + target,
        headers: headersFor(headers, this.address.login),
        body: padding === undefined ? body : body?.replace(PADDING, "x".repeat(padding)),
        timeoutMs: this.timeoutMs,
        maxBytes: LIMITS.answerBytes,
        connections: mayReuse ? this.connections : undefined,
      });
    } catch (error) {
      const wasClosedMeanwhile =
        error instanceof ExchangeError && error.wasOnKeptConnection && error.stage === "waiting" && !error.isTimeout;
      if (wasClosedMeanwhile) return this.send(request, false);
      throw error;
    }
  }

  /** Tells a request that the service fails from a service that has gone, by a request that it answered before. */
  private async requireAlive(error: ExchangeError, { method, target }: ProbeRequest): Promise<void> {
    if (!this.lastAnswered) {
      if (error.stage !== "connecting" && ++this.firstFailures < MAX_FIRST_FAILURES) return;
      throw new NoVerdictError(`Can't reach ${this.name} at ${this.url}: ${error.message}. ${error.trouble.advice}`);
    }
    if (error.stage !== "connecting" && (await this.send(this.lastAnswered, false).catch(() => undefined))) return;
    throw new NoVerdictError(
      `Lost ${this.name} at ${this.url}, which stopped answering at ${method} ${target}: ${error.message}. Its log may say why.`,
    );
  }

  private held(answer: Answer): Answer {
    const digest = answer.body.length >= SHARED_FROM_LENGTH && createHash("sha256").update(answer.body).digest("hex");
    const shared = digest && this.bodies.get(digest);
    if (shared) return { ...answer, body: shared };
    if (digest) this.bodies.set(digest, answer.body);
    this.heldCharacters += answer.body.length;
    if (this.heldCharacters <= LIMITS.allAnswersBytes) return answer;
    throw new NoVerdictError(
      `The bodies from ${this.name} are over the limit of ${inMebibytes(LIMITS.allAnswersBytes)} in all. Put the routes with large answers under \`skip\` in --samples.`,
    );
  }
}
