import { handlerArguments } from "./areas/arguments";
import { conditions } from "./areas/conditions";
import { cors } from "./areas/cors";
import { freshness } from "./areas/freshness";
import { asyncWork, chain, nesting } from "./areas/pipeline";
import { routing } from "./areas/routing";
import { Dice } from "./dice";
import type { Statement } from "./statements";

const GENERATORS = {
  routing,
  conditions,
  freshness,
  cors,
  arguments: handlerArguments,
  chain,
  nesting,
  async: asyncWork,
};

export type Area = keyof typeof GENERATORS;
export const AREAS = Object.keys(GENERATORS) as Area[];

export const MAX_SEED = 2 ** 32 - 1;
/** Odd, so that the seeds of a run never repeat, and large, so that the runs of nearby seeds share no case. */
const SEED_STRIDE = 0x9e3779b1;

/** Any case of a run is the first case of the run with this seed. */
export const seedOfCase = (seed: number, index: number): number => (seed + Math.imul(index, SEED_STRIDE)) >>> 0;

/** An application and some requests to it. The same seed always gives the same. */
export function generateCase(seed: number): { area: Area; statements: Statement[] } {
  const dice = new Dice(seed);
  const area = dice.pick(AREAS);
  return { area, statements: GENERATORS[area](dice) };
}
