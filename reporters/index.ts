export { badge } from "./badge";
export { blindSpotsOf } from "./baseline-advice";
export { describeSubject, slugOf, suspicionOf } from "./findings";
export { annotations, errorAnnotation, jobSummary, warningAnnotation } from "./github";
export { type Column, matrixPage } from "./html/matrix-page";
export { reportPage } from "./html/report-page";
export { specificationPage } from "./html/specification-page";
export { junitXml } from "./junit";
export { matrixMarkdown } from "./matrix";
export * from "./results";
export { wantsColour } from "./terminal/environment";
export { formatExplanation } from "./terminal/explanation";
export { formatFailure } from "./terminal/failure";
export { ProgressLine } from "./terminal/progress";
export { formatRun, formatSummary } from "./terminal/run";
export {
  clip,
  columns,
  commandLine,
  gherkinTable,
  groupBy,
  listSome,
  markdownTable,
  oneLine,
  plural,
  printable,
  visible,
} from "./text";
