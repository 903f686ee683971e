import type { ProbeKind } from "../probe";
import { MOST } from "./choice";
import { deletes, ofEachInput, withValue } from "./inputs";

export const COOKIES: ProbeKind[] = [
  ofEachInput(
    { name: "quoted-cookie", sends: `A cookie with its value in quotes (up to ${MOST} probes)`, rules: ["ARG-20"] },
    (input, route) =>
      input.in === "cookie" && !deletes(route)
        ? [withValue(route, input, `"${input.values.join(",")}"`, { value: input.values.join(",") })]
        : [],
  ),
];
