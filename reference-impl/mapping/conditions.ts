import type { Request } from "../container";
import { type Behaviour, misconfigured } from "../contracts";
import { captures } from "../http/captures";
import {
  ANY_TYPE,
  compatible,
  formatMediaType,
  includes,
  type MediaType,
  parseMediaType,
  sameEssence,
  specificityIn,
  type TypeOrder,
} from "../http/media-type";

/** `x`, `!x`, `x=v` or `x!=v`. */
export interface ValueCondition {
  name: string;
  value?: string;
  negated: boolean;
}

export function parseValueCondition(text: string): ValueCondition {
  const [name, not, value] = captures(/^(.*?)(!?)=(.*)/s, text);
  return name === undefined
    ? { name: text.replace(/^!/, ""), negated: text.startsWith("!") }
    : { name, value, negated: not === "!" };
}

export function allHold(
  conditions: ValueCondition[],
  firstValue: (condition: ValueCondition) => string | null | undefined,
): boolean {
  return conditions.every((condition) => {
    const { value, negated } = condition;
    const actual = firstValue(condition) ?? undefined;
    return negated !== (value === undefined ? actual !== undefined : actual === value);
  });
}

/** An image button sends where it was clicked, as `name.x` and `name.y`, and no value of its own. */
export const parametersHold = (conditions: ValueCondition[], request: Request): boolean =>
  allHold(conditions, ({ name, value }) => {
    const { parameters } = request;
    const click = value === undefined ? (parameters.get(`${name}.x`) ?? parameters.get(`${name}.y`)) : undefined;
    return parameters.get(name) ?? click;
  });

/** More conditions come first, and then more that demand a value. */
export function compareValueConditions(one: ValueCondition[], other: ValueCondition[]): number {
  const exact = (conditions: ValueCondition[]): number =>
    conditions.filter(({ value, negated }) => value !== undefined && !negated).length;
  return other.length - one.length || exact(other) - exact(one);
}

/** A media type, or with `!` anything but that. */
export interface TypeCondition {
  type: MediaType;
  negated: boolean;
}

/** The most specific comes first. */
export function parseTypeConditions(texts: string[], owner: string, behaviour: Behaviour): TypeCondition[] {
  const conditions = texts.map((text) => {
    const type = parseMediaType(text.replace(/^!/, ""), behaviour);
    if (!type) throw misconfigured(`"${owner}" declares "${text}", which is not a media type.`, owner);
    return { type, negated: text.startsWith("!") };
  });
  return conditions.sort((one, other) => specificityIn(behaviour)(one.type, other.type));
}

export const typesOf = (conditions: TypeCondition[]): MediaType[] =>
  conditions.filter(({ negated }) => !negated).map(({ type }) => type);

/** A parameter counts only if both sides have it. */
function parametersAgree(declared: MediaType, sent: MediaType): boolean {
  return [...declared.parameters].every(
    ([name, value]) => (sent.parameters.get(name) ?? value).toLowerCase() === value.toLowerCase(),
  );
}

/** The conditions that a request's content type meets, or undefined if it should meet one and does not. */
export function matchConsumes(
  conditions: TypeCondition[],
  sent: MediaType | undefined,
  { comparesConsumedParameters }: Behaviour,
): TypeCondition[] | undefined {
  if (conditions.length === 0) return conditions;
  if (!sent) return undefined;
  const met = conditions.filter(
    ({ type, negated }) =>
      negated !== (includes(type, sent) && (!comparesConsumedParameters || parametersAgree(type, sent))),
  );
  return met.length > 0 ? met : undefined;
}

export function matchProduces(
  conditions: TypeCondition[],
  accepted: MediaType[] | undefined,
): TypeCondition[] | undefined {
  if (conditions.length === 0) return conditions;
  if (!accepted) return undefined;
  const met = conditions.filter(
    ({ type, negated }) => negated !== accepted.some((wish) => compatible(type, wish) && parametersAgree(type, wish)),
  );
  return met.length > 0 || accepted.some((wish) => sameEssence(wish, ANY_TYPE)) ? met : undefined;
}

export function compareConsumes([one]: TypeCondition[], [other]: TypeCondition[], bySpecificity: TypeOrder): number {
  return one && other ? bySpecificity(one.type, other.type) : Number(!one) - Number(!other);
}

/** The client's wishes are gone through in order, each first as an exact type and then as a range. */
export function compareProduces(
  one: TypeCondition[],
  other: TypeCondition[],
  accepted: MediaType[],
  bySpecificity: TypeOrder,
): number {
  const offers = (conditions: TypeCondition[]): MediaType[] =>
    conditions.length > 0 ? conditions.map(({ type }) => type) : [ANY_TYPE];
  const [ours, theirs] = [offers(one), offers(other)];
  for (const wish of accepted) {
    for (const fits of [sameEssence, includes]) {
      const [ourIndex = -1, theirIndex = -1] = [ours, theirs].map((types) =>
        types.findIndex((type) => fits(wish, type)),
      );
      const [our, their] = [ours[ourIndex], theirs[theirIndex]];
      const tieBreak =
        our && their
          ? bySpecificity(our, their) || formatMediaType(our).localeCompare(formatMediaType(their), "en")
          : 0;
      const order = theirIndex - ourIndex || tieBreak;
      if (order) return order;
    }
  }
  return 0;
}
