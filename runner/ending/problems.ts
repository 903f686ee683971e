import { printable } from "../../reporters";
import { NoVerdictError } from "./exit";

const MAX_PROBLEMS = 10;
const MAX_WARNINGS = 20;

/** Words a problem. Finding the nearest id or phrase is costly, so that is left until the problem is shown. */
export type Wording = () => string;

/** Ends the command if there are problems, and shows the first few. */
export function refuseIfAny(problems: Wording[]): void {
  if (problems.length === 0) return;
  const more = problems.length > MAX_PROBLEMS ? [`And ${problems.length - MAX_PROBLEMS} more.`] : [];
  throw new NoVerdictError([...problems.slice(0, MAX_PROBLEMS).map((word) => word()), ...more].join("\n"));
}

/** Tells of what is probably a mistake, and lets the command go on. */
export function warn(warnings: string[]): void {
  const more = warnings.length > MAX_WARNINGS ? [`And ${warnings.length - MAX_WARNINGS} more.`] : [];
  for (const text of [...warnings.slice(0, MAX_WARNINGS), ...more]) console.error(printable(`warning: ${text}`));
}

/** How many lines `warn` prints for this many warnings of one line each. */
export const linesOfWarnings = (count: number): number => Math.min(count, MAX_WARNINGS + 1);
