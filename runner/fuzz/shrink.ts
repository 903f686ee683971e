import { isEmpty, type Statement } from "./statements";

const MAX_ATTEMPTS = 1000;

const without = <T>(items: T[], index: number): T[] => items.toSpliced(index, 1);

/** Every case that is one piece smaller, whole steps first. Later steps depend on earlier ones, so they go first. */
function* smaller(statements: Statement[]): Generator<Statement[]> {
  const backwards = [...statements.entries()].reverse();
  for (const [index] of backwards) yield without(statements, index);
  for (const [index, statement] of backwards) {
    const { clauses, rows } = statement;
    const trimmed = [
      ...clauses.map((_clause, at) => ({ ...statement, clauses: without(clauses, at) })),
      ...rows.map((_row, at) => ({ ...statement, rows: without(rows, at) })),
    ];
    for (const less of trimmed) if (!isEmpty(less)) yield statements.with(index, less);
  }
}

/** Takes pieces away for as long as `examine` still finds something, and gives its last finding. */
export async function shrink<Finding>(
  statements: Statement[],
  finding: Finding,
  examine: (candidate: Statement[]) => Promise<Finding | undefined>,
): Promise<Finding> {
  let [candidates, last] = [[...smaller(statements)], finding];
  // It goes on from where it stands, as a piece that was needed a moment ago most likely still is.
  for (let attempt = 0, at = 0, inVain = 0; attempt < MAX_ATTEMPTS && inVain < candidates.length; attempt++) {
    const candidate = candidates[at % candidates.length] as Statement[];
    const found = await examine(candidate);
    if (found) [candidates, last, at, inVain] = [[...smaller(candidate)], found, at % candidates.length, 0];
    else [at, inVain] = [at + 1, inVain + 1];
  }
  return last;
}
