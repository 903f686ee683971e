import type { Answer, ProbeRequest } from "../../../reporters/comparison/model";
import type { Route } from "../routes/route";

/** What an explanation has to know of a probe, such as the parameter that it spoils. A recording keeps it. */
export type Facts = Record<string, string | number | boolean>;

export interface Probe {
  kind: string;
  /** The label of its route. A probe of the service as a whole has none. */
  route?: string;
  request: ProbeRequest;
  facts?: Facts;
}

export type Variant = Pick<Probe, "request" | "facts">;

export interface Service {
  routes: Route[];
  /** For cross-origin probes, from the samples. */
  origins: string[];
}

export interface Subject extends Service {
  route: Route;
  /** The request that the route is meant for, of which a probe alters one thing. */
  plain: ProbeRequest;
  /** The routes of the same path, this one among them. */
  kin: Route[];
}

interface Described {
  /** In lower case, with hyphens. Recordings store it, so it never changes. */
  name: string;
  /** What it sends, as a phrase for a table: "The path with a slash at its end". */
  sends: string;
  /** The ids of the rules that say how Spring answers it. */
  rules: string[];
}

/**
 * A kind need not mind `--writes` or `skip`: what may not be sent is dropped later. Of two equal requests one is kept.
 * `followUp` gets OLD's steady answer to a plain GET. If a probe carries one of that answer's validators, its fact
 * `validator` names the header that it came from.
 */
export type ProbeKind = Described &
  (
    | { ofRoute(subject: Subject): Variant[] }
    | { followUp(subject: Subject, answer: Answer): Variant[] }
    | { ofService(service: Service): Variant[] }
  );

export const PLAIN = "plain";

export const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];
export const isSafe = ({ method }: Pick<ProbeRequest, "method">): boolean => SAFE_METHODS.includes(method);
