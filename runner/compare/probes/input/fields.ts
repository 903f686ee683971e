import type { ProbeKind } from "../probe";
import { MOST } from "./choice";
import { isSteeringHeader } from "./header-names";
import { altered, deletes, factsOf, type Input, ofEachInput } from "./inputs";

const isParameter = (input: Input): boolean => input.in === "query" || input.in === "form";

/** Each sends an input's own value under another name, so its answer is either that with the input or that without. */
export const FIELDS: ProbeKind[] = [
  ofEachInput(
    {
      name: "bracketed-name",
      sends: `A parameter called \`name[]\` in place of \`name\` (up to ${MOST} probes)`,
      rules: ["ARG-15", "ARG-7"],
    },
    (input, route) =>
      // An object's fields have always been bound from such names.
      isParameter(input) && !input.isField && !input.name.endsWith("]") && !deletes(route)
        ? [{ request: altered(route, [input], [{ ...input, name: `${input.name}[]` }]), facts: factsOf(input) }]
        : [],
  ),
  ofEachInput(
    {
      name: "header-like-field",
      sends: `A header in place of a parameter or field, such as \`Due-Date\` for \`dueDate\` (up to ${MOST} probes)`,
      rules: ["ARG-6", "ARG-18"],
    },
    (input, route) => {
      // A document may list an object's fields as plain parameters, so those are tried too.
      if (!isParameter(input) || !/^[a-z][a-z\d]*([A-Z][a-z\d]+)*$/.test(input.name) || deletes(route)) return [];
      const name = input.name.replace(/[A-Z]/g, "-$&").toLowerCase();
      const isDeclared = route.parameters.some((other) => other.in === "header" && other.name.toLowerCase() === name);
      if (isSteeringHeader(name) || isDeclared) return [];
      const request = altered(route, [input], [{ ...input, in: "header", name }]);
      return [{ request, facts: { ...factsOf(input), words: name.split("-").length } }];
    },
  ),
];
