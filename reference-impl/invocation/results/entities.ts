import type { Response } from "../../container";
import { type Entity, type Invocation, Problem, saveFlash } from "../../contracts";
import { parseStatedDate } from "../../http/dates";
import { splitList } from "../../http/lists";
import { Emitter } from "../async/emitter";
import { Stream, startEmitting, startStream } from "../async/streams";
import { contentTypeFor, sendBody } from "./bodies";
import { statedType } from "./negotiation";

type Field = [name: string, value: string];

/** To drop a name from Vary would let a cache give one client the answer that was meant for another. */
function addToVary(response: Response, value: string): void {
  const listed = splitList(response.header("vary")?.toLowerCase());
  const fresh = splitList(value).filter((name) => !listed.includes(name.toLowerCase()));
  if (fresh.length > 0 && !listed.includes("*")) response.addHeader("Vary", fresh.join(", "));
}

/** Where an entity's headers are added, they wait until its body is known to be writable. Else they replace at once. */
class EntityHeaders {
  private waiting: Field[];

  constructor(
    headers: Entity["headers"],
    private readonly response: Response,
    private readonly adds: boolean,
  ) {
    this.waiting = Object.entries(headers);
    if (!adds) this.release();
  }

  get contentType(): string | undefined {
    return this.own("content-type") ?? this.response.header("content-type");
  }

  /** Keeps the entity's value from being sent, and gives the one that counts. */
  withdraw(name: string): string | undefined {
    const value = this.first(name);
    this.waiting = this.waiting.filter(([other]) => other.toLowerCase() !== name);
    if (!this.adds) this.response.removeHeader(name);
    return value;
  }

  first(name: string): string | undefined {
    return this.response.header(name) ?? this.own(name);
  }

  release(): void {
    const { response, adds } = this;
    for (const [name, value] of this.waiting.splice(0)) {
      if (name.toLowerCase() === "vary") addToVary(response, value);
      else if (adds) response.addHeader(name, value);
      else response.setHeader(name, value);
    }
  }

  private own(name: string): string | undefined {
    return this.waiting.find(([other]) => other.toLowerCase() === name)?.[1];
  }
}

/** The check announces the validators itself, unless it fails the request. */
const isSettledByValidators = (headers: EntityHeaders, call: Invocation): boolean =>
  call.checkNotModified({
    etag: headers.withdraw("etag"),
    lastModified: parseStatedDate(headers.withdraw("last-modified")),
  });

const completed = (problem: Problem, { request, setup }: Invocation): Problem =>
  Object.assign(new Problem(problem.status), problem, {
    type: problem.type ?? (setup.behaviour.namesBlankProblemType ? "about:blank" : undefined),
    instance: problem.instance ?? (setup.behaviour.fillsInProblemInstance ? request.path : undefined),
  });

export async function writeEntity(entity: Entity, call: Invocation): Promise<void> {
  const { status } = entity;
  const content = entity.content instanceof Problem ? completed(entity.content, call) : entity.content;
  const { request, response, setup } = call;
  call.handled = true;
  if (status) response.status = status;
  const headers = new EntityHeaders(entity.headers, response, setup.behaviour.addsEntityHeaders);
  // A stream's type is not negotiated, and its validators are not checked.
  if (content instanceof Stream) return startStream(content, call, () => headers.release());
  if (content instanceof Emitter) return startEmitting(content, call, () => headers.release());

  const isConditional = status === 200 && (request.method === "GET" || request.method === "HEAD");
  if (isConditional && isSettledByValidators(headers, call)) {
    headers.release();
    return;
  }

  const location = headers.first("location");
  if (location && Math.floor(response.status / 100) === 3 && call.redirectAttributes.flash.size > 0) {
    call.releaseFlash();
    saveFlash(request, location);
  }

  // A malformed type is the application's fault even where no body follows.
  if (content === undefined) statedType(headers.contentType, setup.behaviour);
  const contentType = content === undefined ? undefined : contentTypeFor(content, headers.contentType, call);
  headers.release();
  if (!contentType) return;
  await sendBody(content, contentType, call);
  response.flush();
}
