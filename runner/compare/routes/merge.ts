import { groupBy } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { bestOf, concrete, guessedBody } from "./bodies";
import { markOf, withConditions, withVersion } from "./conditions";
import { distinct, inOrder } from "./data";
import { type Draft, nameOf, pathOf } from "./drafts";
import { type Condition, gapOf, type Mapping, type Operation } from "./listing";
import { outlineOf, piecesOf, shortened } from "./patterns";
import type { Body } from "./route";

const keyOf = (method: string, pattern: string): string => `${method} ${outlineOf(pattern)}`;

function draftOfOperation(
  { method, pattern, parameters, produces, consumes, bodies }: Operation,
  onto = pattern,
): Draft {
  const variables = piecesOf(pattern)
    .filter((piece) => typeof piece !== "string")
    .map(({ name }) => parameters.find((parameter) => parameter.in === "path" && parameter.name === name));
  const place = pathOf(onto, variables);
  const all = [...place.parameters, ...parameters.filter((parameter) => parameter.in !== "path")];
  return { ...place, method, parameters: all, produces, consumes, body: bestOf(bodies), described: true, marks: [] };
}

function bodyFor({ consumes }: Mapping, operation?: Operation): Body | undefined {
  const described = operation?.bodies ?? [];
  if (consumes.length === 0) return bestOf(described);
  const taken = described.filter(({ mediaType }) => consumes.map(concrete).includes(mediaType));
  return bestOf(taken) ?? bestOf(consumes.map(guessedBody));
}

function draftOfMapping(mapping: Mapping, rivals: Condition[], operation?: Operation): Draft {
  const { method = "GET", pattern, conditions, produces, consumes } = mapping;
  const told = operation && draftOfOperation(operation, pattern);
  const place = told ?? pathOf(pattern);
  return {
    method: operation?.method ?? method,
    ...(!mapping.method && (operation?.method ?? method) === "GET" && { takesAnyMethod: true }),
    pattern,
    path: place.path,
    parameters: withConditions(place.parameters, conditions, rivals),
    produces: produces.length > 0 ? produces : (told?.produces ?? []),
    consumes: consumes.length > 0 ? consumes : (told?.consumes ?? []),
    body: bodyFor(mapping, operation),
    described: told !== undefined,
    marks: conditions.map(markOf).sort(inOrder),
  };
}

/** Mappings that differ only in what they produce have the same plain request, so they are one route. */
function joinAlike(drafts: Draft[]): Draft[] {
  const identity = ({ method, pattern, marks, body }: Draft): string =>
    JSON.stringify([method, pattern, marks, body?.mediaType]);
  return groupBy(drafts, identity).map((alike) => ({
    ...alike[0],
    ...(alike.some(({ takesAnyMethod }) => takesAnyMethod) && { takesAnyMethod: true }),
    produces: distinct(alike.flatMap(({ produces }) => produces)),
    consumes: distinct(alike.flatMap(({ consumes }) => consumes)),
  }));
}

const sorted = <T>(items: T[], text: (item: T) => string): T[] =>
  items
    .map((item) => ({ item, key: text(item) }))
    .sort((one, other) => inOrder(one.key, other.key))
    .map(({ item }) => item);

/** One draft for each route, with what both kinds of document tell of it. */
export function merge(mappings: Mapping[], operations: Operation[]): { drafts: Draft[]; gaps: Gap[] } {
  const ordered = sorted(operations, ({ pattern }) => pattern);
  const groups = groupBy(ordered, ({ method, pattern }) => keyOf(method, pattern));
  const byKey = new Map(groups.map((group) => [keyOf(group[0].method, group[0].pattern), group]));
  const merged = new Set<Operation>();
  const unversioned: string[] = [];

  function operationFor(method: string, { pattern, servletPath }: Mapping): Operation | undefined {
    const alike =
      byKey.get(keyOf(method, pattern)) ?? byKey.get(keyOf(method, pattern.slice(servletPath.length))) ?? [];
    for (const operation of alike) merged.add(operation);
    return alike.find((operation) => shortened(pattern).endsWith(shortened(operation.pattern))) ?? alike[0];
  }

  const ownKeys = new Set(mappings.map(({ method = "", pattern }) => keyOf(method, pattern)));
  /** springdoc lists every method for a mapping that names none. Only one with a body tells more than GET does. */
  const furtherOperations = (mapping: Mapping): Operation[] =>
    ["POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS", "TRACE"]
      .filter((method) => !mapping.method && !ownKeys.has(keyOf(method, mapping.pattern)))
      .flatMap((method) => operationFor(method, mapping) ?? [])
      .filter(({ method, bodies }) => method.startsWith("P") && bodies.length > 0);

  function draftsOf(mapping: Mapping, rivals: Condition[]): Draft[] {
    return [operationFor(mapping.method ?? "GET", mapping), ...furtherOperations(mapping)].map((operation) => {
      const draft = draftOfMapping(mapping, rivals, operation);
      if (mapping.version === undefined) return draft;
      const parameters = withVersion(draft.parameters, mapping.version);
      if (parameters) return { ...draft, parameters, marks: [...draft.marks, `version ${mapping.version}`] };
      unversioned.push(`${nameOf(draft)} (version ${mapping.version})`);
      return draft;
    });
  }

  const kins = groupBy(sorted(mappings, JSON.stringify), ({ method = "GET", pattern }) => keyOf(method, pattern));
  const mapped = kins.flatMap((kin) => {
    const demands = kin.flatMap(({ conditions }) => conditions).filter(({ negated }) => !negated);
    const rivals = groupBy(demands, (one) => `${one.in} ${one.name}`).map(([first]) => first);
    return kin.flatMap((mapping) => draftsOf(mapping, rivals));
  });
  const rest = ordered.filter((operation) => !merged.has(operation));
  const misplaced = groupBy(
    rest.filter(({ serverPath }) => serverPath),
    ({ serverPath }) => serverPath,
  );
  const gaps = [
    ...gapOf(
      unversioned,
      "Some routes are for one API version, and no document tells how a request names it, so none was sent.",
      "Give an OpenAPI document that has the version as a parameter, or send one version with --header.",
    ),
    ...misplaced.flatMap((group) =>
      gapOf(
        group.map(nameOf),
        `OpenAPI's \`servers\` puts routes below \`${group[0].serverPath}\`, and they were asked for without that path.`,
        "If the services have that path, add it to both of their URLs.",
      ),
    ),
  ];
  return { drafts: joinAlike([...mapped, ...rest.map((operation) => draftOfOperation(operation))]), gaps };
}
