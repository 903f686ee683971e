import type { Mismatch } from "../protocol";

/** The implementation did not do what the scenario expects. */
export class MismatchError extends Error {
  constructor(readonly mismatch: Mismatch) {
    const { message, expected, actual, sequence } = mismatch;
    const show = (label: string, text?: string): string[] => (text === undefined ? [] : [`  ${label} ${text}`]);
    super(
      [
        message,
        ...show("expected:", expected ?? sequence?.expected.join("; ")),
        ...show("got:     ", actual ?? sequence?.actual.join("; ")),
      ].join("\n"),
    );
  }
}

/** The implementation had not done it yet when a time limit passed. */
export class TooLateError extends MismatchError {}

/** The scenario can't be judged on this implementation. */
export class UnsupportedError extends Error {
  constructor(
    reason: string,
    readonly capabilities: string[] = [],
  ) {
    super(reason);
  }
}

/** The scenario would disturb others that run at the same time. */
export class MustRunAlone extends Error {}

/** The scenario itself is at fault, whatever it runs on. */
export class ScenarioError extends Error {}

export function expectThat(holds: boolean, mismatch: Mismatch): asserts holds {
  if (!holds) throw new MismatchError(mismatch);
}

export function expectSequence(message: string, expected: string[], actual: string[]): void {
  const same = expected.length === actual.length && expected.every((line, index) => line === actual[index]);
  expectThat(same, { message, sequence: { expected, actual } });
}
