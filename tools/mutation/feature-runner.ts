import type { InstrumenterContext } from "@stryker-mutator/api/core" with { "resolution-mode": "import" };
import type * as Stryker from "@stryker-mutator/api/test-runner" with { "resolution-mode": "import" };
import { LikelyFirst, saveCoverage } from "./likely-first";
import { MutatedReference } from "./mutated-reference";
import { type ScenarioTest, scenarioTests } from "./scenario-tests";

/** How instrumented code learns which mutant is on, and says what it has run. */
const globals = globalThis as { __stryker__?: InstrumenterContext };
globals.__stryker__ ??= {};
const instruments = globals.__stryker__;

/**
 * Gives Stryker the scenarios as its tests. Stryker's own Cucumber runner would read all features again for each
 * mutant, and knows nothing of profiles.
 */
export class FeatureRunner implements Stryker.TestRunner {
  private readonly tests = scenarioTests();
  private ranking?: LikelyFirst;
  private reference?: MutatedReference;
  private crash?: string;

  constructor(private readonly api: typeof Stryker) {
    // In a process of its own, the adapter would have died of these.
    for (const event of ["uncaughtException", "unhandledRejection"]) {
      process.removeAllListeners(event).on(event, (error) => {
        this.crash = String(error);
      });
    }
  }

  capabilities(): Stryker.TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<Stryker.DryRunResult> {
    const { DryRunStatus, TestStatus } = this.api;
    await this.reload();
    const tests: Stryker.TestResult[] = [];
    for (const test of this.tests) {
      const began = performance.now();
      instruments.currentTestId = test.id;
      const failureMessage = await this.play(test);
      const result = { id: test.id, name: test.id, timeSpentMs: performance.now() - began };
      tests.push(
        failureMessage
          ? { ...result, status: TestStatus.Failed, failureMessage }
          : { ...result, status: TestStatus.Success },
      );
    }
    instruments.currentTestId = undefined;
    saveCoverage(instruments.mutantCoverage?.perTest ?? {});
    return { status: DryRunStatus.Complete, tests, mutantCoverage: instruments.mutantCoverage };
  }

  async mutantRun(options: Stryker.MutantRunOptions): Promise<Stryker.MutantRunResult> {
    const { activeMutant, mutantActivation, reloadEnvironment, testFilter, hitLimit } = options;
    const { Killed, Survived } = this.api.MutantRunStatus;
    Object.assign(instruments, {
      activeMutant: mutantActivation === "static" ? activeMutant.id : undefined,
      hitLimit,
      hitCount: 0,
    });
    try {
      if (reloadEnvironment || !this.reference) await this.reload();
    } catch (error) {
      return { status: Killed, killedBy: [], failureMessage: `It does not load: ${error}`, nrOfTests: 0 };
    }
    instruments.activeMutant = activeMutant.id;

    const covering = testFilter && new Set(testFilter);
    this.ranking ??= new LikelyFirst();
    const tests = this.ranking.order(
      this.tests.filter(({ id }) => covering?.has(id) ?? true),
      Number(activeMutant.id),
    );
    for (const [index, test] of tests.entries()) {
      // It has to fail twice, so that nothing that an earlier mutant left behind counts for this one.
      const failureMessage = (await this.play(test)) && (await this.play(test));
      if (!failureMessage) continue;
      this.ranking.noteKill(test, Number(activeMutant.id));
      return { status: Killed, killedBy: [test.id], failureMessage, nrOfTests: index + 1 };
    }
    return { status: Survived, nrOfTests: tests.length };
  }

  async dispose(): Promise<void> {
    await this.reference?.close();
    this.reference = undefined;
  }

  private async reload(): Promise<void> {
    await this.dispose();
    this.reference = new MutatedReference();
  }

  private async play(test: ScenarioTest): Promise<string | undefined> {
    this.crash = undefined;
    return (await this.reference?.play(test)) ?? this.crash;
  }
}
