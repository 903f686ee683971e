export const EXIT = { gateHolds: 0, gateFails: 1, noVerdict: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with exit code 2 and this message, without a stack trace. */
export class NoVerdictError extends Error {}
