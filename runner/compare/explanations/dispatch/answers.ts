// What one answer tells of the part of a service that gave it.
import type { Answer } from "../../../../reporters/comparison/model";
import { mediaTypeOf } from "../../answers/headers";

export const succeeds = ({ status }: Answer): boolean => status >= 200 && status < 300;
export const isRefusal = ({ status }: Answer): boolean => status === 401 || status === 403;
export const isEmpty = ({ body }: Answer): boolean => body === "";

export const listIn = (value = ""): string[] =>
  value
    .split(",")
    .map((member) => member.trim().toLowerCase())
    .filter(Boolean);

type Members = Record<string, unknown>;

function objectIn(body: string): Members {
  try {
    return body.trimStart().startsWith("{") ? JSON.parse(body) : {};
  } catch {
    return {};
  }
}

/** An answer is looked at for each of its changes, and for those of the probes beside it. */
const parsed = new WeakMap<Answer, Members>();

/** The members of a body that is a JSON object. Any other has none. */
export function membersOf(answer: Answer): Members {
  const members = parsed.get(answer) ?? objectIn(answer.body);
  parsed.set(answer, members);
  return members;
}

export function isBootJson(answer: Answer): boolean {
  const members = membersOf(answer);
  // WebFlux writes the same members, and a request's id.
  return ["timestamp", "status", "error"].every((name) => name in members) && !("requestId" in members);
}

export const isWhitelabel = ({ body }: Answer): boolean => body.includes("no explicit mapping for /error");
export const isErrorPage = (answer: Answer): boolean => isBootJson(answer) || isWhitelabel(answer);
export const isTomcatPage = ({ body }: Answer): boolean =>
  /^<!doctype html>.{0,40}<title>HTTP Status \d{3} /.test(body);
export const isProblem = (answer: Answer): boolean => mediaTypeOf(answer) === "application/problem+json";

export const VARY_OF_CORS = ["origin", "access-control-request-method", "access-control-request-headers"];
export const variesByOrigin = ({ headers }: Answer): boolean =>
  VARY_OF_CORS.every((name) => listIn(headers.vary).includes(name));
export const isCorsRefusal = ({ status, body }: Answer): boolean => status === 403 && body === "Invalid CORS request";
export const grantsOrigin = ({ headers }: Answer): boolean => "access-control-allow-origin" in headers;

export const isFile = ({ headers }: Answer): boolean => headers["accept-ranges"] === "bytes";

const formOf = (answer: Answer): string =>
  `${mediaTypeOf(answer)} ${isEmpty(answer)} ${Object.keys(membersOf(answer)).sort()}`;

export const haveOneForm = (one: Answer, other: Answer): boolean => formOf(one) === formOf(other);

/**
 * Whether one part of a service seems to have given both. Their texts may differ, as an error names its path. Before
 * Boot 4, Vary tells the 404 for a path that no route has from a handler's own.
 */
export const areAlike = (one: Answer, other: Answer | undefined): boolean =>
  one.status === other?.status && haveOneForm(one, other) && variesByOrigin(one) === variesByOrigin(other);
