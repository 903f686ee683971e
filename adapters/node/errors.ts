import { ERROR_KINDS, type ErrorKind, type ErrorType } from "../../protocol";

export type ErrorClass = new () => Error;

/** Whether `catches` stands for an error of the framework's own. Any other name is the user's, with a hyphen or not. */
export const isErrorKind = (name: string): name is ErrorKind => Object.hasOwn(ERROR_KINDS, name);

/** The errors that one application's scripts throw. Each name has a class, since frameworks tell errors apart by it. */
export class ScriptErrors {
  private readonly classes = new Map<string, ErrorClass>();
  private readonly names = new WeakMap<object, string>();

  constructor(
    private readonly described: ErrorType[],
    private readonly withStatus?: (status: number, reason?: string) => ErrorClass,
  ) {}

  create(name: string): Error {
    const { cause } = this.describe(name);
    const message = this.reasonOf(name) ?? name;
    const error = Object.assign(new (this.classOf(name))(), { message }, cause && { cause: this.create(cause) });
    this.names.set(error, name);
    return error;
  }

  classOf(name: string): ErrorClass {
    const known = this.classes.get(name);
    if (known) return known;
    const { extends: parent, carries, status = carries?.status } = this.describe(name);
    const base: ErrorClass = parent
      ? this.classOf(parent)
      : (status && this.withStatus?.(status, carries?.reason)) || Error;
    const created = class extends base {};
    if (status) Object.assign(created.prototype, { status });
    this.classes.set(name, created);
    return created;
  }

  /** Undefined for an error that no script threw. */
  nameOf(error: unknown): string | undefined {
    return this.names.get(error as object);
  }

  private reasonOf(name: string): string | undefined {
    const { carries, extends: parent } = this.describe(name);
    return carries?.reason ?? (parent && this.reasonOf(parent));
  }

  private describe(name: string): ErrorType {
    return this.described.find((type) => type.name === name) ?? { name };
  }
}
