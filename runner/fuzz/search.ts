import { type Area, generateCase, seedOfCase } from "./cases";
import { compare, type Difference, type Side } from "./comparison";
import { shrink } from "./shrink";
import { fitTo, isSound } from "./soundness";
import type { Statement } from "./statements";

export interface Examined {
  area: Area;
  seed: number;
  compared: boolean;
  outcomes: string[];
  /** Already shrunk. */
  difference?: Difference;
}

/** Compares the two sides on one case after another. */
export async function* search(subject: Side, standard: Side, seed: number, cases: number): AsyncGenerator<Examined> {
  const { capabilities } = subject;
  const stillDiffers = async (smaller: Statement[]): Promise<Difference | undefined> =>
    isSound(smaller, capabilities) ? (await compare(subject, standard, smaller)).difference : undefined;

  for (let index = 0; index < cases; index++) {
    const own = seedOfCase(seed, index);
    const { area, statements: generated } = generateCase(own);
    const statements = fitTo(capabilities, generated);
    const { compared, outcomes, difference } = await compare(subject, standard, statements);
    yield {
      area,
      seed: own,
      compared,
      outcomes,
      difference: difference && (await shrink(statements, difference, stillDiffers)),
    };
  }
}
