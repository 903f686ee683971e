import { handlerArguments } from "./areas/arguments";
import { binding } from "./areas/binding";
import { bodies } from "./areas/bodies";
import { conditions } from "./areas/conditions";
import { constraints } from "./areas/constraints";
import { cookies } from "./areas/cookies";
import { cors } from "./areas/cors";
import { downloads } from "./areas/downloads";
import { echoes } from "./areas/echoes";
import { entry } from "./areas/entry";
import { errors } from "./areas/errors";
import { filters } from "./areas/filters";
import { flash } from "./areas/flash";
import { freshness } from "./areas/freshness";
import { functions } from "./areas/functions";
import { futures } from "./areas/futures";
import { json } from "./areas/json";
import { lists } from "./areas/lists";
import { optionals } from "./areas/optionals";
import { pages } from "./areas/pages";
import { asyncWork, chain, nesting } from "./areas/pipeline";
import { resources } from "./areas/resources";
import { responses } from "./areas/responses";
import { routing } from "./areas/routing";
import { sessions } from "./areas/sessions";
import { streams } from "./areas/streams";
import { timeouts } from "./areas/timeouts";
import { uploads } from "./areas/uploads";
import { versions } from "./areas/versions";
import { views } from "./areas/views";
import { Dice } from "./dice";
import type { Statement } from "./statements";

const GENERATORS = {
  entry,
  routing,
  conditions,
  freshness,
  cors,
  arguments: handlerArguments,
  binding,
  bodies,
  uploads,
  responses,
  views,
  flash,
  sessions,
  chain,
  nesting,
  async: asyncWork,
  timeouts,
  resources,
  filters,
  json,
  lists,
  streams,
  versions,
  errors,
  downloads,
  cookies,
  futures,
  optionals,
  echoes,
  constraints,
  pages,
  functions,
};

export type Area = keyof typeof GENERATORS;
export const AREAS = Object.keys(GENERATORS) as Area[];

export const MAX_SEED = 2 ** 32 - 1;
/** Odd, so that the seeds of a run never repeat, and large, so that the runs of nearby seeds share no case. */
const SEED_STRIDE = 0x9e3779b1;

/** Any case of a run is the first case of the run with this seed. */
export const seedOfCase = (seed: number, index: number): number => (seed + Math.imul(index, SEED_STRIDE)) >>> 0;

export interface Case {
  seed: number;
  area: Area;
  statements: Statement[];
}

/** An application and some requests to it. The same seed always gives the same. */
export function generateCase(seed: number): Case {
  const dice = new Dice(seed);
  const area = dice.pick(AREAS);
  return { seed, area, statements: GENERATORS[area](dice) };
}

/** The cases of a run. Those of other areas are passed over, so that a case's seed means the same in every run. */
export function* casesOf(seed: number, count: number, areas: readonly Area[] = AREAS): Generator<Case> {
  for (let index = 0, given = 0; given < count; index++) {
    const own = seedOfCase(seed, index);
    if (!areas.includes(new Dice(own).pick(AREAS))) continue;
    given++;
    yield generateCase(own);
  }
}
