export * from "./results";
export { formatFailure, formatSummary } from "./terminal";
