import type { ProbeKind } from "../probe";
import { MOST } from "./choice";
import { altered, deletes, factsOf, isLocale, ofEachInput, withValue } from "./inputs";
import { isIsoDate, isNumeric, outOfRange, targetOf } from "./values";

const MALFORMED: Record<string, string> = {
  boolean: "maybe",
  choice: "no-such-choice",
  uuid: "123e4567",
  date: "no-date",
  "date-time": "no-time",
};

export const PARAMETERS: ProbeKind[] = [
  ofEachInput(
    {
      name: "optional-parameter",
      sends: `Each optional parameter or field that the plain request leaves out (up to ${MOST} probes)`,
      rules: ["ARG-3", "ARG-6"],
    },
    (input, route) =>
      input.isInPlain
        ? []
        : [
            {
              request: altered(route, [], [input]),
              facts: { ...factsOf(input), isIsoDate: input.values.some(isIsoDate) },
            },
          ],
  ),
  ofEachInput(
    {
      name: "missing-parameter",
      sends: `The request without one of its parameters, headers, cookies or fields (up to ${MOST} probes)`,
      rules: ["ARG-4", "ARG-26"],
    },
    (input, route) =>
      input.isInPlain && input.in !== "path" && !deletes(route)
        ? [{ request: altered(route, [input], []), facts: factsOf(input) }]
        : [],
  ),
  ofEachInput(
    {
      name: "empty-parameter",
      sends: `An empty value for a parameter, header or field (up to ${MOST} probes)`,
      rules: ["ARG-3", "ARG-4"],
    },
    (input, route) =>
      input.in === "path" || input.in === "cookie" || deletes(route)
        ? []
        : [withValue(route, input, "", { isInvalid: !targetOf(input.shape) && (input.shape.minLength ?? 0) > 0 })],
  ),
  ofEachInput(
    {
      name: "blank-parameter",
      sends: `A space for a path variable, or for a parameter or field whose type is not text (up to ${MOST} probes)`,
      rules: ["ARG-16", "ARG-17", "ARG-9", "PROB-3"],
    },
    (input, route) => {
      const isConverted = targetOf(input.shape) !== undefined || isLocale(input);
      // A header's value is trimmed on its way, so a blank one is the empty one.
      const isTelling = input.in === "path" || (isConverted && ["query", "form"].includes(input.in) && !deletes(route));
      return isTelling ? [withValue(route, input, " ", { isLocale: isLocale(input) })] : [];
    },
  ),
  ofEachInput(
    {
      name: "malformed-parameter",
      sends: `A malformed value where a number, boolean, date, UUID or enum constant is expected (up to ${MOST} probes)`,
      rules: ["ARG-4", "ARG-6", "ARG-9"],
    },
    (input, route) => {
      // A lenient parser reads the digits before a letter, and so takes this for the sample's own value.
      const value = isNumeric(input.shape) ? `${input.values[0]}x` : MALFORMED[targetOf(input.shape) ?? ""];
      return value === undefined || (deletes(route) && input.in !== "path") ? [] : [withValue(route, input, value)];
    },
  ),
  ofEachInput(
    {
      name: "out-of-range-parameter",
      sends: `A value just beyond each limit of a parameter or field (up to ${MOST} probes)`,
      rules: ["VALID-2", "VALID-3", "VALID-5", "BOOT-11"],
    },
    (input, route) =>
      outOfRange(input.shape)
        .filter((value) => value !== "" && !deletes(route))
        .map((value) => withValue(route, input, String(value), { isInvalid: true })),
  ),
];
