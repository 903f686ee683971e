import { DispatchError, type Request } from "../container";
import { type Behaviour, misconfigured, type Predicates } from "../contracts";
import { acceptedTypes, compatible, contentTypeOf, includes, type MediaType, parseMediaType } from "../http/media-type";
import { intendedMethod, isPreflight } from "../http/preflight";
import type { Path, Pattern, Syntax, Variables } from "../patterns";
import { parsePattern } from "./owned-patterns";

export interface PathMatch {
  /** Missing where a route has no paths. */
  pattern?: string;
  variables: Variables;
  /** What is left for a group's routes. */
  rest: Path;
}

/** Gives nothing unless all of a route's predicates hold. */
export type RouteTest = (request: Request, path: Path) => PathMatch | undefined;

type RequestTest = (request: Request) => boolean;

function parameterTest(expression: string): RequestTest {
  const [, absent, name = "", differs, value] = /^(!(?!.*=))?(.*?)(?:(!)?=(.*))?$/s.exec(expression) ?? [];
  const holds: RequestTest = ({ parameters }) =>
    value === undefined ? parameters.has(name) : parameters.get(name) === value;
  return absent || differs ? (request) => !holds(request) : holds;
}

/** As in Spring, no resolver knows this error, so the client is not blamed for its header. */
function wellFormed<T>(parsed: T | undefined, header: string): T {
  if (parsed) return parsed;
  throw new DispatchError("illegal-argument", `The request's ${header} is malformed.`);
}

/** A preflight has none of the real request's headers, so it passes. */
function mediaTypeTests(
  { consumes = [], accepts = [] }: Predicates,
  owner: string,
  behaviour: Behaviour,
): RequestTest[] {
  const parse = (text: string): MediaType => {
    const type = parseMediaType(text, behaviour);
    if (type) return type;
    throw misconfigured(`"${owner}" asks for "${text}", which is not a media type.`, owner);
  };
  const [consumed, offered] = [consumes.map(parse), accepts.map(parse)];
  const isConsumed: RequestTest = (request) => {
    const sent = wellFormed(contentTypeOf(request.header("content-type"), behaviour), "Content-Type");
    return consumed.some((type) => includes(type, sent));
  };
  const isAccepted: RequestTest = (request) =>
    wellFormed(acceptedTypes(request.header("accept"), behaviour), "Accept").some((wish) =>
      offered.some((type) => compatible(wish, type)),
    );
  return [...(consumed.length > 0 ? [isConsumed] : []), ...(offered.length > 0 ? [isAccepted] : [])].map(
    (test) => (request) => isPreflight(request) || test(request),
  );
}

function matchWhole(pattern: Pattern, path: Path): PathMatch | undefined {
  const variables = pattern.match(path);
  return variables && { pattern: pattern.text, variables, rest: path };
}

/** A prefix takes whole segments, and with a catch-all every one. Its final slash is left for what follows. */
function matchStart(pattern: Pattern, { key, segments }: Path): PathMatch | undefined {
  const { text, anchored } = pattern;
  const endsInSlash = text.endsWith("/");
  const taken = /\/(\*\*|\{\*)/.test(text) ? segments.length : anchored.length - Number(endsInSlash);
  const [start, rest] = [segments.slice(0, taken), segments.slice(taken)];
  const variables = pattern.match({ key, segments: endsInSlash && rest.length > 0 ? [...start, ""] : start });
  return variables && { pattern: text, variables, rest: { key, segments: rest } };
}

export function routeTest(
  predicates: Predicates,
  { owner, isGroup }: { owner: string; isGroup: boolean },
  syntax: Syntax,
  behaviour: Behaviour,
): RouteTest {
  const { methods = [], paths = [], params = [], when } = predicates;
  const patterns = paths.map((text) => parsePattern(syntax, text, owner));
  const match = isGroup ? matchStart : matchWhole;
  const tests = [
    ...params.map(parameterTest),
    ...mediaTypeTests(predicates, owner, behaviour),
    ...(when ? [when] : []),
  ];

  return (request, path) => {
    if (methods.length > 0 && !methods.includes(intendedMethod(request))) return undefined;
    const matched =
      patterns.length > 0
        ? patterns.map((pattern) => match(pattern, path)).find(Boolean)
        : { variables: new Map(), rest: path };
    return matched && tests.every((test) => test(request)) ? matched : undefined;
  };
}
