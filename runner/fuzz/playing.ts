import { type PreparedStep, prepareStep } from "../../steps/play";
import { type Statement, toLine } from "./statements";

const MAX_REMEMBERED = 2000;

/** Each step of a case is read several times, and most Then steps come up again in the next. */
const remembered = new Map<string, PreparedStep>();

export function prepared(statement: Statement): PreparedStep {
  const line = toLine(statement);
  const key = line.table ? JSON.stringify(line) : line.text;
  const step = remembered.get(key) ?? prepareStep(line);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(key, step);
  return step;
}
