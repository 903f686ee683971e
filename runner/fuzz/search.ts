import type { Area, Case } from "./cases";
import { compare, type Difference, type Side } from "./comparison";
import type { KnownDifference } from "./known/table";
import { shrink } from "./shrink";
import { capabilitiesOf, fitTo, isSound } from "./soundness";
import type { Statement } from "./statements";

export interface Examined {
  area: Area;
  seed: number;
  compared: boolean;
  outcomes: string[];
  /** The capabilities that its application needs. */
  used: string[];
  /** Already shrunk. */
  difference?: Difference;
  known: KnownDifference[];
}

/** Compares the two sides on one case after another. */
export async function* search(subject: Side, standard: Side, cases: Iterable<Case>): AsyncGenerator<Examined> {
  const { capabilities } = subject;
  const shrunk = (statements: Statement[], first: Difference): Promise<Difference> =>
    shrink(statements, first, async (smaller) => {
      const { difference } = isSound(smaller, capabilities) ? await compare(subject, standard, smaller) : {};
      // With pieces missing, a case may differ for another reason.
      return difference?.mismatch.message === first.mismatch.message ? difference : undefined;
    });

  for (const { area, seed, statements: generated } of cases) {
    const statements = fitTo(capabilities, generated);
    const { difference, ...comparison } = await compare(subject, standard, statements);
    const used = capabilitiesOf(statements);
    yield { area, seed, used, ...comparison, difference: difference && (await shrunk(statements, difference)) };
  }
}
