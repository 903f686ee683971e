import { clip } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { warn } from "../../ending/problems";
import { nearest } from "../../specification/nearest";
import { gapOf } from "./listing";
import { offLimits, offLimitsBelow } from "./off-limits";
import { fill } from "./patterns";
import type { Route } from "./route";
import { DEFAULT_SOURCES } from "./sources";

/** Finding the nearest route is costly, and `warn` shows no more than this. */
const MAX_HINTS = 20;

interface Patterns {
  /** The path of the service's URL. */
  basePath: string;
  skip: string[];
  actuator: string[];
  /** Those of resource handlers and other servlets. */
  unlisted: string[];
}

const plainPathOf = ({ path, parameters }: Route): string =>
  path.replace(/\{([^{}]*)\}/g, (_, name) => {
    const variable = parameters.find((parameter) => parameter.in === "path" && parameter.name === name);
    return variable?.values.join(",").replace(/[%?#]/g, encodeURIComponent) ?? "";
  });

const instanceOf = (pattern: string): string => fill(pattern, () => "1");

/** The patterns of `skip` that cover nothing known. One that is mistyped leaves the path that was meant unguarded. */
function idleSkips(routes: Route[], { basePath, skip, actuator, unlisted }: Patterns): string[] {
  if (skip.length === 0) return [];
  const covered = [...routes.map(plainPathOf), ...DEFAULT_SOURCES].filter(offLimitsBelow(basePath, skip));
  // A pattern that starts with a hole would fit every slip.
  const known = [...routes.map(({ path }) => path), ...actuator, ...unlisted].filter((one) => !/^\/[{*?]/.test(one));
  const isKnown = offLimits(known.flatMap((pattern) => [pattern, basePath + pattern]));
  return skip.filter((pattern) => !isKnown(instanceOf(pattern)) && !covered.some(offLimitsBelow(basePath, [pattern])));
}

function warnOfIdle(idle: string[], routes: Route[]): void {
  const paths = routes.map(({ path }) => path);
  warn(
    idle.map((pattern, index) => {
      const hint = index < MAX_HINTS ? ` The nearest is ${nearest(pattern, paths)}.` : "";
      return `"skip" has ${clip(pattern, 200)}, which covers no known route.${hint}`;
    }),
  );
}

/** Leaves out the routes that are skipped or Actuator's, and tells which paths go unprobed. */
export function exclude(all: Route[], patterns: Patterns, listedPaths: string[]): { routes: Route[]; gaps: Gap[] } {
  const [isActuators, isSkipped] = [offLimits(patterns.actuator), offLimitsBelow(patterns.basePath, patterns.skip)];
  const [ofActuator, skipped, routes]: [string[], string[], Route[]] = [[], [], []];
  for (const route of all) {
    const path = plainPathOf(route);
    if (isSkipped(path)) skipped.push(route.label);
    else if (isActuators(path)) ofActuator.push(route.label);
    else routes.push(route);
  }
  if (routes.length === 0) {
    throw new NoVerdictError(`No route is left to probe: each is Actuator's, or "skip" in the samples covers it.`);
  }
  const idle = idleSkips(all, patterns);
  warnOfIdle(idle, all);
  const open = patterns.unlisted.filter((pattern) => {
    const path = instanceOf(pattern);
    return !isActuators(path) && !isSkipped(path) && !listedPaths.some(offLimits([pattern]));
  });
  const gaps = [
    ...gapOf(
      skipped,
      "Some routes were not probed, as `skip` covers them.",
      "Take a path out of `skip` to have it probed.",
    ),
    ...gapOf(
      idle,
      "Some patterns of `skip` cover no known route, so a path that was meant may have been asked for.",
      "Check their spelling.",
    ),
    ...gapOf(
      ofActuator,
      "Some routes were not probed, as they lie among Actuator's own paths.",
      "If they are the service's own, move Actuator with `management.endpoints.web.base-path`.",
    ),
    ...gapOf(
      open,
      "Static resources and other servlets were not probed, as no document lists their paths.",
      "If the service has any, list some in the samples' `paths`.",
    ).map((gap) => ({ ...gap, sample: "paths: [/index.html]" })),
  ];
  return { routes, gaps };
}
