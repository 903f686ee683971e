// What a request must carry, and must not, to reach one mapping among those of its method and path.
import { textOf } from "./data";
import type { DraftParameter } from "./drafts";
import { ANY_VALUE } from "./guesses";
import { type Condition, fitsHeader, isSendable } from "./listing";
import type { Parameter } from "./route";

const isAbout = (condition: Condition, { name, in: place }: Parameter): boolean =>
  condition.in === place &&
  (place === "header" ? condition.name.toLowerCase() === name.toLowerCase() : condition.name === name);

export const markOf = ({ name, value, negated }: Condition): string =>
  value === undefined ? `${negated ? "!" : ""}${name}` : `${name}${negated ? "!=" : "="}${value}`;

/** springdoc makes one operation of all mappings of a method and path, so it has the conditions of `rivals` too. */
export function withConditions(parameters: DraftParameter[], own: Condition[], rivals: Condition[]): DraftParameter[] {
  const isRuledOut = (parameter: Parameter): boolean =>
    own.some(
      (one) =>
        isAbout(one, parameter) && (!one.negated || one.value === undefined || parameter.values.includes(one.value)),
    ) || rivals.some((one) => isAbout(one, parameter));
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
export function withVersion(parameters: DraftParameter[], stated: string): DraftParameter[] | undefined {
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
