import { readFileSync, writeFileSync } from "node:fs";
import { VERSION_TAGS } from "../../runner/specification/version-tags";
import type { ScenarioTest } from "./scenario-tests";

/** For each test, the mutants that it reaches. The dry run leaves it in the sandbox for the other processes. */
type Coverage = Record<string, Record<string, number>>;
const COVERAGE_FILE = "coverage.json";

/** Mutants are numbered in the order of the source, so near numbers are near code. */
const NEIGHBOURS = 25;

export const saveCoverage = (coverage: Coverage): void => writeFileSync(COVERAGE_FILE, JSON.stringify(coverage));

/** Orders tests so that a mutant is killed early. It has no bearing on whether it is. */
export class LikelyFirst {
  private readonly reaching = new Map<number, string[]>();
  private readonly kills = new Map<string, number>();

  constructor() {
    const coverage: Coverage = JSON.parse(readFileSync(COVERAGE_FILE, "utf8"));
    for (const [test, reached] of Object.entries(coverage)) {
      for (const mutant of Object.keys(reached).map(Number)) {
        if (!this.reaching.get(mutant)?.push(test)) this.reaching.set(mutant, [test]);
      }
    }
  }

  noteKill(test: ScenarioTest, mutant: number): void {
    this.kills.set(test.id, mutant);
  }

  /** First those that killed a neighbour, and then those that reach nearby code which few others do. */
  order(tests: ScenarioTest[], mutant: number): ScenarioTest[] {
    const weights = new Map([...this.kills].map(([test, killed]) => [test, 10 / (1 + Math.abs(killed - mutant))]));
    for (let near = mutant - NEIGHBOURS; near <= mutant + NEIGHBOURS; near++) {
      const reaching = this.reaching.get(near) ?? [];
      for (const test of reaching) weights.set(test, (weights.get(test) ?? 0) + 1 / reaching.length);
    }
    // Scenarios of one rule are alike, so each further one from it counts for less.
    const taken = new Map<string | undefined, number>();
    const weighted = tests.map((test) => {
      const rule = test.entry.rule?.id;
      taken.set(rule, (taken.get(rule) ?? 0) + 1);
      // No test is seen to reach a constant, and most constants are the profiles' switches.
      const atLeast = test.entry.tags.some((tag) => VERSION_TAGS.includes(tag)) ? 0.005 : 0.001;
      return { test, weight: ((weights.get(test.id) ?? 0) + atLeast) / Math.sqrt(Number(taken.get(rule))) };
    });
    return weighted.sort((one, other) => other.weight - one.weight).map(({ test }) => test);
  }
}
