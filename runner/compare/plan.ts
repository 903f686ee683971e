import { stringify } from "yaml";
import type { Answer, Gap, ProbeRequest } from "../../reporters/comparison/model";
import { groupBy } from "../../reporters/text";
import { PROBE_KINDS } from "./probes";
import { plainParameters, requestFor } from "./probes/plain";
import { PLAIN, type Probe, type ProbeKind, type Subject, type Variant } from "./probes/probe";
import type { Route } from "./routes/route";

/** What the judgement needs of a route. A recording keeps it. */
export interface PlannedRoute {
  label: string;
  path: string;
  /** YAML for --samples, with the values of its plain request that were guessed. */
  sample?: string;
}

export interface Plan {
  routes: PlannedRoute[];
  /** No two have the same request, and the plain ones come first. */
  probes: Probe[];
  /** The probes that OLD's answer to a plain GET makes possible. */
  followUps(plain: Probe, answer: Answer): Probe[];
  /** Patterns of paths that are never asked. */
  forbidden: string[];
  gaps: Gap[];
}

/** Equal for two requests that are the same on the wire, whatever the order of their headers. */
export const keyOf = ({ method, target, headers, body, padding }: ProbeRequest): string =>
  JSON.stringify([method, target, Object.entries(headers).sort(), body, padding]);

function sampleFor(route: Route): string | undefined {
  const guessed = plainParameters(route).filter((parameter) => parameter.guessed && parameter.in !== "cookie");
  const values = guessed.length > 0 ? Object.fromEntries(guessed.map(({ name }) => [name, "…"])) : undefined;
  const bodies = route.body?.guessed ? { [`${route.method} ${route.path}`]: "…" } : undefined;
  return (values ?? bodies) && stringify({ values, bodies }).trimEnd();
}

export function planFor(routes: Route[], origins: string[]): Pick<Plan, "routes" | "probes" | "followUps"> {
  const subjects = new Map<string | undefined, Subject>();
  for (const kin of groupBy(routes, ({ path }) => path))
    for (const route of kin) subjects.set(route.label, { routes, origins, route, kin, plain: requestFor(route) });

  const seen = new Set<string>();
  const unseen = ({ name: kind }: Pick<ProbeKind, "name">, route: string | undefined, variants: Variant[]): Probe[] =>
    variants
      .filter(({ request }) => seen.size < seen.add(keyOf(request)).size)
      .map((variant) => ({ kind, route, ...variant }));

  const all = [...subjects];
  return {
    routes: routes.map((route) => ({ label: route.label, path: route.path, sample: sampleFor(route) })),
    probes: [
      ...all.flatMap(([label, { plain }]) => unseen({ name: PLAIN }, label, [{ request: plain }])),
      ...all.flatMap(([label, subject]) =>
        PROBE_KINDS.flatMap((kind) => ("ofRoute" in kind ? unseen(kind, label, kind.ofRoute(subject)) : [])),
      ),
      ...PROBE_KINDS.flatMap((kind) =>
        "ofService" in kind ? unseen(kind, undefined, kind.ofService({ routes, origins })) : [],
      ),
    ],
    followUps({ route }, answer) {
      const subject = subjects.get(route);
      return PROBE_KINDS.flatMap((kind) =>
        subject && "followUp" in kind ? unseen(kind, route, kind.followUp(subject, answer)) : [],
      );
    },
  };
}
