import type { Route } from "../../routes/route";
import type { ProbeKind } from "../probe";
import { allInputsOf, altered, deletes, type Input, withValue } from "./inputs";

/** No document marks the parameter that chooses among versions, so it is known by its name and its value. */
const versionOf = (route: Route): Input | undefined =>
  allInputsOf(route).find(
    ({ name, in: place, isInPlain, values }) =>
      isInPlain &&
      place !== "form" &&
      /^(x-)?(api[-_]?)?version$/i.test(name) &&
      /^v?\d+(\.\d+){0,2}$/i.test(values.join()),
  );

export const VERSIONS: ProbeKind[] = [
  {
    name: "api-version",
    sends: "An unknown, a malformed and no API version, where a header, parameter or path variable names one",
    rules: ["MAP-17", "MAP-24"],
    ofRoute({ route }) {
      const version = versionOf(route);
      if (!version || deletes(route)) return [];
      // A plain `version` may well be that of a record, for optimistic locking.
      const facts = { isOfApi: /api/i.test(version.name) || version.isCondition === true };
      const others = [
        withValue(route, version, "999.9", { ...facts, how: "unknown" }),
        withValue(route, version, "latest", { ...facts, how: "malformed" }),
      ];
      if (version.in === "path") return others;
      return [...others, { request: altered(route, [version], []), facts: { ...facts, how: "missing" } }];
    },
  },
];
