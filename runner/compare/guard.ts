// Every probe passes here on its way to a service, whether it was derived or comes from a recording.
import type { Gap, ProbeRequest } from "../../reporters/comparison/model";
import { isSafe, PLAIN, type Probe } from "./probes/probe";
import { offLimits } from "./routes/off-limits";

const SENDABLE_TARGET = /^\/[!-~]*$/;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const SENDABLE_VALUE = /^[\t -~\x80-\xff]*$/;
/** These frame a request, or have a proxy or a framework take it for one to another place. */
const STEERING_HEADER =
  /^(host|content-length|transfer-encoding|connection|upgrade|expect|x-(original|rewrite)-ur[il])$/i;
const METHOD_HEADER = /^x-(http-)?method(-override)?$/i;
const METHOD_PARAMETER = /[?&;](_|%5f)method=/i;

const isSendable = ({ method, target, headers }: ProbeRequest): boolean =>
  /^(?!CONNECT$)[A-Z]+$/.test(method) &&
  SENDABLE_TARGET.test(target) &&
  Object.entries(headers).every(
    ([name, value]) => TOKEN.test(name) && !STEERING_HEADER.test(name) && SENDABLE_VALUE.test(value),
  );

const mayWrite = (request: ProbeRequest): boolean =>
  !isSafe(request) ||
  METHOD_PARAMETER.test(request.target) ||
  Object.keys(request.headers).some((name) => METHOD_HEADER.test(name));

const REFUSALS = {
  forbidden: {
    reason: "These routes were not asked, as `skip` covers the path of their request, or it is Actuator's.",
  },
  unsendable: {
    reason: "These routes were not asked, as their request has a header or a path that the kit does not send.",
  },
  writes: {
    reason: "These routes write, so they were only asked with methods that don't.",
    advice: "Add --writes, if the data of both builds is disposable.",
  },
};

export interface Permissions {
  writes: boolean;
  forbidden: string[];
  /** The services' context paths, with which a user may have written a pattern. */
  bases: string[];
}

export class Guard {
  private readonly isOffLimits: (target: string) => boolean;
  private readonly bases: string[];
  private readonly refused = { forbidden: new Set<string>(), unsendable: new Set<string>(), writes: new Set<string>() };

  constructor(private readonly permissions: Permissions) {
    this.isOffLimits = offLimits(permissions.forbidden);
    this.bases = [...new Set(["", ...permissions.bases])];
  }

  allows = ({ request, kind, route }: Probe): boolean => {
    // A route's plain request comes first. If that is skipped, so is the whole route.
    if (route && this.refused.forbidden.has(route)) return false;
    const refusal = this.refusalOf(request);
    if (refusal && route && kind === PLAIN) this.refused[refusal].add(route);
    return !refusal;
  };

  /** The routes whose plain request was refused. */
  get gaps(): Gap[] {
    return (["writes", "forbidden", "unsendable"] as const)
      .map((refusal) => ({ ...REFUSALS[refusal], subjects: [...this.refused[refusal]] }))
      .filter(({ subjects }) => subjects.length > 0);
  }

  private refusalOf(request: ProbeRequest): keyof typeof REFUSALS | undefined {
    if (this.bases.some((base) => this.isOffLimits(base + request.target))) return "forbidden";
    if (!isSendable(request)) return "unsendable";
    return mayWrite(request) && !this.permissions.writes ? "writes" : undefined;
  }
}
