import { KNOWN_DIFFERENCES } from "../../runner/fuzz/known/table";
import { table } from "./markdown";

export const knownDifferencesTable = (): string =>
  table(
    ["Area", "Case", "Spring on Tomcat", "The reference", "Why it stays"],
    KNOWN_DIFFERENCES.map(({ area, when, spring, reference, reason }) => [area, when, spring, reference, reason]),
  );

export const recognisedDifferences = (): string =>
  KNOWN_DIFFERENCES.flatMap(({ when, recogniser }) => (recogniser ? `- ${when}` : [])).join("\n");
