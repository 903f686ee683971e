/** An application that can't be started. */
export class SetupError extends Error {
  constructor(
    readonly kind: "duplicate-mapping" | "malformed-pattern" | "sealed-method" | "invalid-configuration",
    message: string,
    readonly components: string[] = [],
  ) {
    super(message);
  }
}

export const misconfigured = (message: string, ...components: string[]): SetupError =>
  new SetupError("invalid-configuration", message, components);
