import type { Route } from "../../routes/route";
import type { ProbeKind, Variant } from "../probe";
import { MOST } from "./choice";
import {
  allInputsOf,
  altered,
  deletes,
  factsOf,
  type Input,
  inputsOf,
  isLocale,
  ofEachInput,
  withValue,
} from "./inputs";
import { isIsoDate } from "./values";

const isDate = ({ shape, values }: Input): boolean => shape.format === "date" || values.some(isIsoDate);

/** The request's other ISO dates are respelt too, or they would decide the answer. */
function withDates(route: Route, input: Input, value: string): Variant {
  const others = allInputsOf(route).filter(
    (other) => other.isInPlain && other.values.some(isIsoDate) && !(other.in === input.in && other.name === input.name),
  );
  const given = [...others, input].map((date) => ({ ...date, values: [value] }));
  return { request: altered(route, [], given), facts: factsOf(input) };
}

export const SPELLINGS: ProbeKind[] = [
  ofEachInput(
    { name: "iso-date", sends: `\`2024-03-02\` for a date (up to ${MOST} probes)`, rules: ["ARG-30", "ARG-9"] },
    (input, route) => (isDate(input) && !deletes(route) ? [withDates(route, input, "2024-03-02")] : []),
  ),
  ofEachInput(
    {
      name: "short-date",
      sends: `A date in the short form of the language that \`Accept-Language\` names (up to ${MOST} probes)`,
      rules: ["ARG-30"],
    },
    (input, route) => {
      if (!isDate(input) || deletes(route)) return [];
      // Many services keep to English, but its slashes can't stand in a path.
      const inPath = allInputsOf(route).some((other) => other.in === "path" && isDate(other));
      const { request, facts } = withDates(route, input, inPath ? "02.03.24" : "3/2/24");
      const headers = { ...request.headers, "accept-language": inPath ? "de" : "en-US" };
      return [{ request: { ...request, headers }, facts }];
    },
  ),
  {
    name: "hexadecimal-number",
    sends: "The first whole number among the parameters in hexadecimal, with and without a plus sign",
    rules: ["ARG-16"],
    ofRoute({ route }) {
      const input = inputsOf(route).find(
        ({ shape, values }) => shape.type === "integer" && values.length === 1 && /^\d+$/.test(values.join()),
      );
      if (!input || deletes(route)) return [];
      const digits = BigInt(input.values.join()).toString(16);
      return [false, true].map((signed) => withValue(route, input, `${signed ? "+" : ""}0x${digits}`, { signed }));
    },
  },
  ofEachInput(
    {
      name: "language-tag",
      sends: "`de-CH` for a parameter called `lang`, `language` or `locale`",
      rules: ["ARG-17", "ARG-9"],
    },
    (input, route) => (isLocale(input) && !deletes(route) ? [withValue(route, input, "de-CH")] : []),
  ),
];
