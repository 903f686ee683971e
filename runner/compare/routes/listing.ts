import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { inFigures, LIMITS } from "../../files/limits";
import { distinct, inOrder } from "./data";
import type { Body, Parameter } from "./route";

/** As in `params = "type!=book"`. Without a value, it is about whether the name is there at all. */
export interface Condition {
  in: "query" | "header";
  name: string;
  value?: string;
  negated: boolean;
}

/** One method on one pattern, as Actuator lists it. */
export interface Mapping {
  /** None if it takes any. */
  method?: string;
  /** With the servlet path in front. */
  pattern: string;
  servletPath: string;
  conditions: Condition[];
  version?: string;
  produces: string[];
  consumes: string[];
}

/** One method on one path, as OpenAPI describes it. */
export interface Operation {
  method: string;
  pattern: string;
  parameters: Parameter[];
  produces: string[];
  consumes: string[];
  /** One for each of `consumes`. */
  bodies: Body[];
  /** The path of its `servers` entry, if the service's URL does not end in it. */
  serverPath?: string;
}

/** A gap about these subjects, unless there are none. */
export const gapOf = (subjects: string[], reason: string, advice: string): Gap[] =>
  subjects.length > 0 ? [{ reason, advice, subjects: distinct(subjects).sort(inOrder) }] : [];

export function refuseTooMany(routes: number, where: string): void {
  if (routes <= LIMITS.routes) return;
  throw new NoVerdictError(
    `There are more than ${inFigures(LIMITS.routes)} routes in ${where}, which is the limit. ` +
      "Compare the service in parts, each with a document of its own for --routes.",
  );
}

/** These belong to the connection or to other probes, or could turn a safe method into a write. */
const RESERVED_HEADERS =
  /^(accept|authorization|connection|content-(length|type)|cookie|expect|host|keep-alive|te|transfer-encoding|upgrade|x-(http-)?method(-override)?)$/i;
const TOKEN = /^[\w#$%&'*+.^`|~-][\w!#$%&'*+.^`|~-]*$/;

export const fitsHeader = (value: string): boolean => /^[\t\x20-\x7e\xa0-\xff]*$/.test(value);

/** Whether a probe may carry it. springdoc writes a negated condition as a name that starts with `!`. */
export function isSendable({ name, in: place }: Pick<Parameter, "name" | "in">): boolean {
  if (place === "header") return TOKEN.test(name) && !RESERVED_HEADERS.test(name);
  return place === "cookie" ? TOKEN.test(name) : /^[^!]/.test(name) && name !== "_method";
}

export const isMediaType = (type: string): boolean => /^[\w*.+-]+\/[\w*.+-]+\s*(;|$)/.test(type) && fitsHeader(type);
