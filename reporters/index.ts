export { type Account, type Brought, type Doubt, describeAccount, IMPORTS_FILE, warningsOf } from "./account";
export { badge } from "./badge";
export { blindSpotsOf } from "./baseline-advice";
export { diagnose, isCauseTitle } from "./causes";
export { attributionOf, isAttribution } from "./causes/attribution";
export { OUT_OF_THE_WAY, toPaste } from "./commands";
export { describeDifferences, differencesMarkdown } from "./differences";
export { suspicionOf } from "./findings";
export { annotations, errorAnnotation, jobSummary, warningAnnotation } from "./github";
export { GLOSSARY, linkFirstUses, type Term, termNamed, termsIn } from "./guide/glossary";
export { byName, NAMES_LEAD, namesIn, partsOf, splitExplanation } from "./guide/names";
export { existsIn, formatSources, parseSources, SOURCES_FILE, type SourceTable, sourceLink } from "./guide/sources";
export { type Likelihood, type Remedy, UPGRADE_NOTES, type UpgradeNote } from "./guide/upgrades";
export { ARROWS, BOXES, type Box, FRAME } from "./guide/way";
export { type Column, matrixPage } from "./html/matrix-page";
export { reportPage } from "./html/report-page";
export { junitXml } from "./junit";
export { matrixMarkdown } from "./matrix";
export { claimOf, claimStatement, stagesInShort } from "./ranking/claim";
export * from "./ranking/levels";
export * from "./ranking/scores";
export * from "./ranking/stages";
export { describeUnknownCapability } from "./remarks";
export * from "./results";
export { describeSubject, portableName, slugOf } from "./subject";
export { wantsColour } from "./terminal/environment";
export { formatExplanation } from "./terminal/explanation";
export { formatFailure } from "./terminal/failure";
export { formatNext, type Obstacle } from "./terminal/next";
export { ProgressLine } from "./terminal/progress";
export { formatRun, formatSummary, ROOM_FOR_A_RUN } from "./terminal/run";
export {
  clip,
  columns,
  commandLine,
  cutTo,
  gherkinTable,
  groupBy,
  listSome,
  markdownTable,
  oneLine,
  plural,
  printable,
  visible,
} from "./text";
export { wayOfFailing, waysOfFailing } from "./way-of-failing";
