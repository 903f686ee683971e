import { z } from "zod";
import { type Answer, type Cause, COMPARISON_FORMAT, type Comparison, comparisonSchema } from "./model";

/** The file lists every difference, and there may be tens of thousands. */
const MAX_BODY_LENGTH = 2000;
/** How deep a difference of the baseline lies. What lies that deep is small, and is written at once. */
const DEPTH_OF_A_DIFFERENCE = 5;

function shortened(answer: Answer): Answer {
  if (answer.body.length <= MAX_BODY_LENGTH) return answer;
  // Many parsers refuse half of a surrogate pair.
  return { ...answer, body: answer.body.slice(0, MAX_BODY_LENGTH).replace(/\p{Cs}$/u, ""), cut: true };
}

const withShortBodies = (causes: Cause[]): Cause[] =>
  causes.map((cause) => ({
    ...cause,
    differences: cause.differences.map((one) => ({ ...one, old: shortened(one.old), new: shortened(one.new) })),
  }));

/** What `JSON.stringify` gives with an indent of 2, in pieces. */
function* pieces(value: unknown, depth: number): Generator<string> {
  const margin = `\n${"  ".repeat(depth)}`;
  const isOpened = typeof value === "object" && value !== null && depth < DEPTH_OF_A_DIFFERENCE;
  const members = isOpened ? Object.entries(value).filter(([, member]) => member !== undefined) : [];
  if (members.length === 0) return yield JSON.stringify(value, null, 2).replaceAll("\n", margin);
  const isList = Array.isArray(value);
  yield isList ? "[" : "{";
  for (const [index, [name, member]] of members.entries()) {
    yield `${index > 0 ? "," : ""}${margin}  ${isList ? "" : `${JSON.stringify(name)}: `}`;
    yield* pieces(member, depth + 1);
  }
  yield margin + (isList ? "]" : "}");
}

/** comparison.json in pieces, as the whole may be too long for one string. */
export function* comparisonJson(comparison: Comparison): Generator<string> {
  const { causes, baseline } = comparison;
  // The schema puts the fields in one order, however the comparison was assembled.
  const stored = comparisonSchema.parse({
    ...comparison,
    causes: withShortBodies(causes),
    baseline: baseline && { ...baseline, accepted: withShortBodies(baseline.accepted) },
  });
  yield* pieces(stored, 0);
  yield "\n";
}

export const comparisonJsonSchema = (): object => ({
  title: `dispatch-tck comparison, format ${COMPARISON_FORMAT}`,
  ...z.toJSONSchema(comparisonSchema, { io: "input" }),
});
