import { clip, groupBy, listSome } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { warn } from "../../ending/problems";
import { nearest } from "../../specification/nearest";
import { distinct, inOrder } from "./data";
import { type Draft, draftOfTarget, nameOf } from "./drafts";
import { gapOf, refuseTooMany } from "./listing";
import { readMappings } from "./mappings";
import { merge } from "./merge";
import { offLimits } from "./off-limits";
import { readOpenApi } from "./openapi";
import { fill, shortened } from "./patterns";
import type { Route } from "./route";
import { withBodies, withValues } from "./sampling";
import { DEFAULT_SOURCES, readSources, type Search, WAYS_TO_ROUTES } from "./sources";

const ACTUATOR = "/actuator/**";
const MAX_SUGGESTIONS = 20;

/** A label has what sets its route apart only where another route has the same method and pattern. */
function labelsOf(drafts: Draft[]): string[] {
  const details: ((draft: Draft) => string)[] = [
    ({ marks }) => marks.join(", "),
    ({ body }) => body?.mediaType ?? "",
    ({ pattern }) => (pattern === shortened(pattern) ? "" : pattern),
  ];
  const labels = new Map<Draft, string>();
  const taken = new Map<string, number>();
  for (const namesakes of groupBy(drafts, nameOf)) {
    const telling = details.filter((detail) => distinct(namesakes.map(detail)).length > 1);
    for (const draft of namesakes) {
      const marks = telling.map((detail) => detail(draft)).filter(Boolean);
      const label = marks.length > 0 ? `${nameOf(draft)} (${marks.join(", ")})` : nameOf(draft);
      const count = (taken.get(label) ?? 0) + 1;
      taken.set(label, count);
      labels.set(draft, count > 1 ? `${label} (${count})` : label);
    }
  }
  return drafts.map((draft) => labels.get(draft) ?? nameOf(draft));
}

function routeOf({ pattern: _pattern, marks: _marks, body, parameters, ...draft }: Draft, label: string): Route {
  const plain = parameters.map(({ alias: _alias, isFixed: _isFixed, ...parameter }) => parameter);
  return { label, ...draft, parameters: plain, ...(body && { body }) };
}

const plainPathOf = ({ path, parameters }: Pick<Route, "path" | "parameters">): string =>
  path.replace(/\{([^{}]*)\}/g, (_, name) => {
    const variable = parameters.find((parameter) => parameter.in === "path" && parameter.name === name);
    return variable?.values.join(",").replace(/[%?#]/g, encodeURIComponent) ?? "";
  });

/** The patterns of `skip` that cover nothing known. One that is mistyped leaves the path that was meant unguarded. */
function idleSkips(skip: string[], drafts: Draft[], elsewhere: string[]): string[] {
  if (skip.length === 0) return [];
  const paths = [...drafts.map(plainPathOf), ...DEFAULT_SOURCES];
  // A pattern that starts with a hole would fit every slip.
  const patterns = [...drafts.map(({ pattern }) => pattern), ...elsewhere].filter((one) => !/^\/[{*?]/.test(one));
  const isKnown = offLimits(patterns);
  const covered = paths.filter(offLimits(skip));
  return skip.filter((pattern) => !isKnown(fill(pattern, () => "1")) && !covered.some(offLimits([pattern])));
}

/**
 * The routes to probe, in the order of their paths and labels, with the patterns of Actuator's own paths and all that
 * the documents and samples leave open.
 */
export async function findRoutes(search: Search): Promise<{ routes: Route[]; actuator: string[]; gaps: Gap[] }> {
  const { samples, origin } = search;
  const basePath = origin.replace(/^[^/]*\/\/[^/]*/, "");
  const { documents, gaps: unread } = await readSources(search);
  const listed = documents.filter(({ kind }) => kind === "mappings").map((one) => readMappings(one, basePath));
  const described = documents.filter(({ kind }) => kind === "openapi").map((one) => readOpenApi(one, basePath));
  const merged = merge(
    listed.flatMap(({ mappings }) => mappings),
    described.flatMap(({ operations }) => operations),
  );

  const documented = new Set(merged.drafts.map(({ method, pattern }) => `${method} ${pattern}`));
  const named = samples.paths
    .filter((path) => !documented.has(`GET ${path}`))
    .map((path) => draftOfTarget("GET", path));
  const known = [...merged.drafts, ...named];
  refuseTooMany(known.length, "the documents and samples together");
  if (known.length === 0) {
    throw new NoVerdictError(
      `There is no route of the service's own in ${listSome(documents.map(({ name }) => name))}.\n${WAYS_TO_ROUTES}`,
    );
  }
  const { drafts, gaps: unsent } = withValues(withBodies(known, labelsOf(known), samples.bodies), samples.values);
  const labels = labelsOf(drafts);
  const all = drafts
    .map((draft, index) => routeOf(draft, labels[index] ?? ""))
    .sort((one, other) => inOrder(one.path, other.path) || inOrder(one.label, other.label));

  const actuator = distinct([ACTUATOR, ...listed.flatMap((one) => one.actuator)]).sort(inOrder);
  const [isActuators, isSkipped] = [offLimits(actuator), offLimits(samples.skip)];
  const [ofActuator, skipped, routes]: [Route[], Route[], Route[]] = [[], [], []];
  for (const route of all) {
    const path = plainPathOf(route);
    (isSkipped(path) ? skipped : isActuators(path) ? ofActuator : routes).push(route);
  }
  if (routes.length === 0) {
    throw new NoVerdictError(`No route is left to probe: each is Actuator's, or "skip" in the samples covers it.`);
  }

  const unlisted = listed.flatMap((one) => one.unlisted);
  const idle = idleSkips(samples.skip, drafts, [...unlisted, ...actuator]);
  warn(
    idle.map((pattern, index) => {
      const hint =
        index < MAX_SUGGESTIONS
          ? nearest(
              pattern,
              drafts.map((draft) => shortened(draft.pattern)),
            )
          : "";
      return `"skip" has ${clip(pattern, 200)}, which covers no known route.${hint && ` The nearest is ${hint}, which is not skipped by it.`}`;
    }),
  );
  const isOpen = (pattern: string): boolean =>
    ![isActuators, isSkipped].some((covers) => covers(fill(pattern, () => "1"))) &&
    !named.map(plainPathOf).some(offLimits([pattern]));
  const labelled = (some: Route[]): string[] => some.map(({ label }) => label);
  const gaps = [
    ...unread,
    ...described.flatMap((one) => one.gaps),
    ...merged.gaps,
    ...unsent,
    ...gapOf(
      labelled(skipped),
      "Some routes were not probed, as `skip` covers them.",
      "Take a path out of `skip` to have it probed.",
    ),
    ...gapOf(
      idle,
      "Some patterns of `skip` cover no known route, so a path that was meant may have been asked.",
      "Check the spelling. A pattern starts below the service's URL.",
    ),
    ...gapOf(
      labelled(ofActuator),
      "Some routes were not probed, as they lie among Actuator's own paths.",
      "If they are the service's own, move Actuator with `management.endpoints.web.base-path`.",
    ),
    ...gapOf(
      listed.flatMap((one) => one.unread),
      "Some mappings were not probed, as they show no path that could be asked for.",
      "List their paths in the samples' `paths`, or give an OpenAPI document.",
    ),
    ...gapOf(
      unlisted.filter(isOpen),
      "Static resources and other servlets were not probed, as no document lists their paths.",
      "If the service has any, list some in the samples' `paths`.",
    ).map((gap) => ({ ...gap, sample: "paths: [/index.html]" })),
  ];
  return { routes, actuator, gaps };
}
