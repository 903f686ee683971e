import type { Behaviour, Conditions } from "../contracts";
import { splitMediaTypes } from "../http/media-type-syntax";
import { parseTypeConditions, parseValueCondition, type TypeCondition, type ValueCondition } from "./conditions";

/** All that a route demands of a request, besides its path. */
export interface CombinedConditions {
  methods: string[];
  params: ValueCondition[];
  headers: ValueCondition[];
  consumes: TypeCondition[];
  produces: TypeCondition[];
}

/** A condition on one of these headers is another way to declare media types. */
const TYPE_HEADERS = { consumes: "content-type", produces: "accept" };
type TypeField = keyof typeof TYPE_HEADERS;

const withoutRepeats = <T>(items: T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

const headerConditions = ({ headers = [] }: Conditions): ValueCondition[] =>
  headers.map(parseValueCondition).map((condition) => ({ ...condition, name: condition.name.toLowerCase() }));

function declaredTypes(declared: Conditions, field: TypeField): string[] {
  const asHeaders = headerConditions(declared)
    .filter(({ name }) => name === TYPE_HEADERS[field])
    .flatMap(({ value, negated }) => splitMediaTypes(value).map((type) => (negated ? `!${type}` : type)));
  return withoutRepeats([...asHeaders, ...(declared[field] ?? [])]);
}

/** Methods, parameters and headers add up. A route's media types replace those of its controller. */
export function combineConditions(
  controller: Conditions,
  route: Conditions,
  owner: string,
  behaviour: Behaviour,
): CombinedConditions {
  const united = <T>(read: (declared: Conditions) => T[] | undefined): T[] =>
    withoutRepeats([controller, route].flatMap((declared) => read(declared) ?? []));
  const replaced = (field: TypeField): TypeCondition[] => {
    const own = declaredTypes(route, field);
    return parseTypeConditions(own.length > 0 ? own : declaredTypes(controller, field), owner, behaviour);
  };
  return {
    methods: united(({ methods }) => methods),
    params: united(({ params }) => params).map(parseValueCondition),
    headers: united(headerConditions).filter(({ name }) => !Object.values(TYPE_HEADERS).includes(name)),
    consumes: replaced("consumes"),
    produces: replaced("produces"),
  };
}
