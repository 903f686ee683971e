import type { ProbeKind } from "../probe";
import { allInputsOf, altered, deletes, withValue } from "./inputs";

export const VERSIONS: ProbeKind[] = [
  {
    name: "api-version",
    sends: "An unknown, a malformed and no API version, to a route that is mapped for one",
    rules: ["MAP-17", "MAP-24"],
    ofRoute({ route }) {
      const version = allInputsOf(route).find(({ isVersion }) => isVersion);
      if (!version || deletes(route)) return [];
      const others = [
        withValue(route, version, "999.9", { how: "unknown" }),
        withValue(route, version, "latest", { how: "malformed" }),
      ];
      if (version.in === "path") return others;
      return [...others, { request: altered(route, [version], []), facts: { how: "missing" } }];
    },
  },
];
