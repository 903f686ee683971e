import { groupBy } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { bestOf, concrete, guessedBody } from "./bodies";
import { distinct, inOrder, textOf } from "./data";
import { type Draft, type DraftParameter, nameOf, pathOf } from "./drafts";
import { ANY_VALUE } from "./guesses";
import { type Condition, fitsHeader, gapOf, isSendable, type Mapping, type Operation } from "./listing";
import { outlineOf, piecesOf, shortened } from "./patterns";
import type { Body, Parameter } from "./route";

const keyOf = (method: string, pattern: string): string => `${method} ${outlineOf(pattern)}`;

const isAbout = (condition: Condition, { name, in: place }: Parameter): boolean =>
  condition.in === place &&
  (place === "header" ? condition.name.toLowerCase() === name.toLowerCase() : condition.name === name);

const markOf = ({ name, value, negated }: Condition): string =>
  value === undefined ? `${negated ? "!" : ""}${name}` : `${name}${negated ? "!=" : "="}${value}`;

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

/** springdoc makes one operation of all mappings of a method and path, so it has the conditions of `rivals` too. */
function withConditions(parameters: DraftParameter[], own: Condition[], rivals: Condition[]): DraftParameter[] {
  const isRuledOut = (parameter: Parameter): boolean =>
    own.some(
      (one) =>
        isAbout(one, parameter) && (!one.negated || one.value === undefined || parameter.values.includes(one.value)),
    ) || rivals.some((one) => isAbout(one, parameter) && !one.negated);
  const demanded = own
    .filter((one) => !one.negated && isSendable(one) && (one.in === "query" || fitsHeader(one.value ?? "")))
    .map((condition): DraftParameter => {
      const { name, in: place, value } = condition;
      const told = parameters.find((parameter) => isAbout(condition, parameter));
      const values = value === undefined ? (told?.values ?? [ANY_VALUE]) : [value];
      const isFixed = value !== undefined;
      const guessed = !isFixed && (told?.guessed ?? true);
      return { ...told, name, in: place, required: true, values, guessed, isCondition: true, isFixed };
    });
  return [...parameters.filter((parameter) => !isRuledOut(parameter)), ...demanded];
}

/** Puts a mapping's API version into the parameter that carries it. Nothing, if no such parameter is known. */
function withVersion(parameters: DraftParameter[], stated: string): DraftParameter[] | undefined {
  const version = stated.replace(/\+$/, "");
  const named = parameters.filter(({ name }) => /version/i.test(name));
  const offers = ({ choices = [] }: Parameter): boolean => choices.map(textOf).includes(version);
  const carrier = named.find(offers) ?? named[0] ?? parameters.find(offers);
  if (!carrier || !fitsHeader(version)) return undefined;
  const fixed = {
    values: [version],
    required: true,
    guessed: false,
    isFixed: true,
    isCondition: true,
    isVersion: true,
  };
  return parameters.map((parameter) => (parameter === carrier ? { ...parameter, ...fixed } : parameter));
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

  const mapped = groupBy(sorted(mappings, JSON.stringify), ({ method = "GET", pattern }) =>
    keyOf(method, pattern),
  ).flatMap((kin) => {
    const conditions = [
      ...new Map(
        kin.flatMap((one) => one.conditions).map((one) => [`${one.in} ${one.name} ${one.negated}`, one]),
      ).values(),
    ];
    return kin.flatMap((mapping) =>
      [operationFor(mapping.method ?? "GET", mapping), ...furtherOperations(mapping)].map((operation) => {
        const draft = draftOfMapping(mapping, conditions, operation);
        if (mapping.version === undefined) return draft;
        const parameters = withVersion(draft.parameters, mapping.version);
        if (parameters) return { ...draft, parameters, marks: [...draft.marks, `version ${mapping.version}`] };
        unversioned.push(`${nameOf(draft)} (version ${mapping.version})`);
        return draft;
      }),
    );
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
