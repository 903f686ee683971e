import type { ProbeRequest } from "../../../../reporters/comparison/model";
import type { Parameter, Route, Shape } from "../../routes/route";
import { asText, isForm, isUpload, plainParameters, requestFor } from "../plain";
import type { Facts, ProbeKind, Variant } from "../probe";
import { overridesMethod } from "../spelling";
import { mostTelling } from "./choice";
import { isSteeringHeader } from "./header-names";
import { outOfRange, shapeOfText, targetOf } from "./values";

/** A named text of a request: a parameter, or a field of a form or an upload. */
export interface Input extends Omit<Parameter, "in"> {
  in: Parameter["in"] | "form";
  isInPlain: boolean;
  /** Of the value, or of each item of a list. */
  shape: Shape;
}

const shapeOf = (described: Shape, [value = ""]: string[]): Shape =>
  described.items ?? (described.type ? described : shapeOfText(value));

function fieldsOf({ body }: Route): Input[] {
  if (!body || !(isForm(body) || isUpload(body)) || typeof body.sample !== "object") return [];
  const sample = new Map(Object.entries(body.sample ?? {}));
  return body.fields
    .filter(({ type, items }) => !["file", "object"].includes((items?.type ?? type) || ""))
    .map((field) => {
      const isInPlain = sample.has(field.name);
      const values = [isInPlain ? sample.get(field.name) : (field.choices?.[0] ?? field.minimum ?? 1)]
        .flat()
        .map(asText);
      return { ...field, in: "form", values, guessed: body.guessed, isInPlain, shape: shapeOf(field, values) };
    });
}

export function allInputsOf(route: Route): Input[] {
  const plain = new Set(plainParameters(route));
  const parameters = route.parameters.map((parameter) => ({
    ...parameter,
    isInPlain: plain.has(parameter),
    shape: shapeOf(parameter, parameter.values),
  }));
  return [...parameters, ...fieldsOf(route)];
}

export const isLocale = ({ name, shape }: Input): boolean => /^(lang|language|locale)$/i.test(name) && !targetOf(shape);

/** To alter one of the others would send the request elsewhere, or sign it in as someone else. */
const mayBeAltered = ({ name, in: place, isCondition, isCatchAll }: Input): boolean =>
  !isCondition && !isCatchAll && !overridesMethod(name) && !(place === "header" && isSteeringHeader(name));

const chosen = new WeakMap<Route, Input[]>();

/** All kinds alter the same inputs of a route, so that an explanation can set their answers side by side. */
export function inputsOf(route: Route): Input[] {
  const inputs =
    chosen.get(route) ??
    mostTelling(allInputsOf(route).filter(mayBeAltered), (input) => [
      input.in,
      input.required,
      input.isField && /[A-Z]/.test(input.name),
      targetOf(input.shape),
      outOfRange(input.shape).length > 0,
      isLocale(input),
    ]);
  chosen.set(route, inputs);
  return inputs;
}

/** The plain request without the inputs `taken`, and with those `given` in their place or at its end. */
export function altered(route: Route, taken: Input[], given: Input[]): ProbeRequest {
  const isAmong = (inputs: Input[], place: Input["in"], name: string): boolean =>
    inputs.some((input) => input.in === place && input.name === name);
  const gone = [...taken, ...given];
  const parameters = [
    ...plainParameters(route).filter((parameter) => !isAmong(gone, parameter.in, parameter.name)),
    ...given.flatMap((input) => (input.in === "form" ? [] : [{ ...input, in: input.in }])),
  ];
  if (!route.body || !gone.some((input) => input.in === "form")) return requestFor(route, parameters);
  const sample = Object.fromEntries([
    ...Object.entries(route.body.sample ?? {}).filter(([name]) => !isAmong(gone, "form", name)),
    ...given.filter((input) => input.in === "form").map(({ name, values }) => [name, values]),
  ]);
  return requestFor({ ...route, body: { ...route.body, sample } }, parameters);
}

export const factsOf = (input: Input): Facts => ({
  name: input.name,
  in: input.in,
  target: targetOf(input.shape) ?? "text",
  required: input.required,
  isInPlain: input.isInPlain,
  isField: input.isField === true,
  hasDefault: input.hasDefault === true,
});

/** The plain request, with this value for one input. */
export const withValue = (route: Route, input: Input, value: string, facts?: Facts): Variant => ({
  request: altered(route, [], [{ ...input, values: [value] }]),
  facts: { ...factsOf(input), ...facts },
});

/** A DELETE that lacks a filter, or has another value than its sample, may delete what nobody meant to. */
export const deletes = ({ method }: Route): boolean => method === "DELETE";

/** A kind that alters one input at a time. */
export const ofEachInput = (
  described: Pick<ProbeKind, "name" | "sends" | "rules">,
  variantsOf: (input: Input, route: Route) => Variant[],
): ProbeKind => ({
  ...described,
  ofRoute: ({ route }) => inputsOf(route).flatMap((input) => variantsOf(input, route)),
});
