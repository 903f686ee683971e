import type { Translation } from "../translation";

const SETTINGS = [
  "apiVersionHeader",
  "apiVersionParameter",
  "apiVersionSegment",
  "defaultApiVersion",
  "apiVersionRequired",
];

export default {
  route: (_stage, { version }) => ({ version }),
  lacks: ({ hasApiVersions }) =>
    hasApiVersions ? [] : ["handlers.version", ...SETTINGS.map((name) => `settings.${name}`)],
} satisfies Translation<"apiVersions">;
