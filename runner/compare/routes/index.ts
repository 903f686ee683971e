import { listSome } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { distinct, inOrder } from "./data";
import { type Draft, draftOfTarget } from "./drafts";
import { exclude } from "./exclusions";
import { labelsOf } from "./labels";
import { gapOf, refuseTooMany } from "./listing";
import { readMappings } from "./mappings";
import { merge } from "./merge";
import { readOpenApi } from "./openapi";
import type { Route } from "./route";
import { withBodies } from "./sample-bodies";
import { withValues } from "./sample-values";
import { basePathOf, readSources, type Search, WAYS_TO_ROUTES } from "./sources";

const ACTUATOR = "/actuator/**";

function routesOf(drafts: Draft[]): Route[] {
  const labels = labelsOf(drafts);
  return drafts
    .map(({ pattern: _pattern, marks: _marks, body, parameters, ...draft }, index): Route => {
      const finished = parameters.map(({ alias: _alias, isFixed: _isFixed, ...parameter }) => parameter);
      return { label: labels[index] ?? "", ...draft, parameters: finished, ...(body && { body }) };
    })
    .sort((one, other) => inOrder(one.path, other.path) || inOrder(one.label, other.label));
}

/**
 * The routes to probe, in the order of their paths and labels, with the patterns of Actuator's own paths and all that
 * the documents and samples leave open.
 */
export async function findRoutes(search: Search): Promise<{ routes: Route[]; actuator: string[]; gaps: Gap[] }> {
  const { samples, origin } = search;
  const basePath = basePathOf(origin);
  const { documents, gaps: unread } = await readSources(search);
  const listed = documents.filter(({ kind }) => kind === "mappings").map((one) => readMappings(one, basePath));
  const described = documents.filter(({ kind }) => kind === "openapi").map((one) => readOpenApi(one, basePath));
  const merged = merge(
    listed.flatMap(({ mappings }) => mappings),
    described.flatMap(({ operations }) => operations),
  );

  const documented = new Set(merged.drafts.filter(({ method }) => method === "GET").map(({ pattern }) => pattern));
  const further = samples.paths.filter((path) => !documented.has(path)).map(draftOfTarget);
  const drafts = [...merged.drafts, ...further];
  refuseTooMany(drafts.length, "the documents and samples together");
  if (drafts.length === 0) {
    const names = listSome(documents.map(({ name }) => name));
    throw new NoVerdictError(`There is no route of the service's own in ${names}.\n${WAYS_TO_ROUTES}`);
  }
  const sampled = withValues(withBodies(drafts, samples.bodies), samples.values);

  const actuator = distinct([ACTUATOR, ...listed.flatMap((one) => one.actuator)]).sort(inOrder);
  const unlisted = listed.flatMap((one) => one.unlisted);
  const kept = exclude(routesOf(sampled.drafts), { basePath, skip: samples.skip, actuator, unlisted }, samples.paths);
  const gaps = [
    ...unread,
    ...described.flatMap((one) => one.gaps),
    ...gapOf(
      listed.flatMap((one) => one.unread),
      "Some mappings were not probed, as they show no path that could be asked for.",
      "List their paths in the samples' `paths`, or give an OpenAPI document.",
    ),
    ...merged.gaps,
    ...sampled.gaps,
    ...kept.gaps,
  ];
  return { routes: kept.routes, actuator, gaps };
}
