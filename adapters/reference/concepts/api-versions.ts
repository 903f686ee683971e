import type { Translation } from "../translation";

const SETTINGS = [
  "apiVersionHeader",
  "apiVersionParameter",
  "apiVersionSegment",
  "apiVersionMediaType",
  "defaultApiVersion",
  "apiVersionRequired",
];

const dateOf = (time?: number): Date | undefined => (time === undefined ? undefined : new Date(time));

export default {
  settings: (stage) => ({
    deprecations: stage
      .all("deprecations")
      .map((described) => ({ ...described, date: dateOf(described.date), sunset: dateOf(described.sunset) })),
  }),
  route: (_stage, { version }) => ({ version }),
  lacks: ({ hasApiVersions }) =>
    hasApiVersions ? [] : ["handlers.version", "deprecations", ...SETTINGS.map((name) => `settings.${name}`)],
} satisfies Translation<"apiVersions">;
