import { ERROR_KINDS, type ErrorType } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Translation } from "../translation";

/** The library's fatal error is a thrown value that is no Error. */
class Fatal {
  constructor(readonly message: string) {}
}

class IoError extends Error {
  readonly syscall = "write";
}

type ErrorClass = new (...values: never[]) => object;

const FAMILIES: Record<string, ErrorClass> = { io: IoError, servlet: library.ServletError, fatal: Fatal };
const thrownNames = new WeakMap<object, string>();

/** Where the protocol has no word for one of the library's errors, it may have one for the general error behind it. */
function kindOf(error: unknown): string {
  if (!(error instanceof library.DispatchError)) return "other";
  return error.kind in ERROR_KINDS ? error.kind : kindOf(error.cause);
}

export function describeError(error: unknown): { error: string; wrapped: boolean } {
  if (error instanceof library.WrappedError) return { ...describeError(error.cause), wrapped: true };
  return { error: thrownNames.get(error as object) ?? kindOf(error), wrapped: false };
}

function constructorArguments({ name, view, problem, carries }: ErrorType): unknown[] {
  if (problem) return [new library.Problem(problem.status, problem.detail)];
  if (carries) return [carries.status, carries.reason];
  return [view ? new library.ModelAndView(view) : name];
}

/** Gives each error that scripts throw a class of its own, since exception handlers tell errors apart by class. */
class ErrorTypes {
  private readonly classes = new Map<string, ErrorClass>();

  constructor(private readonly described: ErrorType[]) {}

  create(name: string): unknown {
    const { cause } = this.describe(name);
    const described = this.carrierOf(name) ?? { name };
    const { problem } = described;
    const error = Object.assign(
      new (this.classOf(name))(...(constructorArguments(described) as never[])),
      problem?.headers && { headers: problem.headers },
    );
    thrownNames.set(error, name);
    return cause ? Object.assign(error, { cause: this.create(cause) }) : error;
  }

  caughtBy(name: string): library.ErrorType {
    if (name === "any") return Error;
    return Object.hasOwn(ERROR_KINDS, name) ? (name as library.FailureKind) : this.classOf(name);
  }

  private describe(name: string): ErrorType {
    return this.described.find((type) => type.name === name) ?? { name };
  }

  /** The error itself, or the nearest of its parents, that carries an answer. */
  private carrierOf(name: string): ErrorType | undefined {
    const described = this.describe(name);
    if (described.view ?? described.carries ?? described.problem) return described;
    return described.extends ? this.carrierOf(described.extends) : undefined;
  }

  private classOf(name: string): ErrorClass {
    const known = this.classes.get(name);
    if (known) return known;
    const { view, problem, carries, status, category = "", extends: parent } = this.describe(name);
    const carrier =
      (problem && library.ProblemError) ?? (carries && library.StatusError) ?? (view && library.ViewError);
    const base: ErrorClass = carrier || (parent ? this.classOf(parent) : (FAMILIES[category] ?? Error));
    const created = class extends base {};
    if (status) Object.assign(created.prototype, { status });
    this.classes.set(name, created);
    return created;
  }
}

export const errorTypes = perStage((stage) => new ErrorTypes(stage.all("errors")));

export default {
  effects: {
    throw({ error }, _call, stage) {
      throw errorTypes(stage).create(error);
    },
  },
  observations: {
    errorDetail: ({ error }, name) =>
      error instanceof library.DispatchError ? error.details[name as "url"] : undefined,
    errorReason: ({ request }) => library.ERROR_ATTRIBUTES.get(request)?.message,
    errorHeader: ({ error }, name) =>
      error instanceof library.DispatchError ? error.details.headers?.[name.toLowerCase()] : undefined,
  },
  wordFor: (value) => (value instanceof Error ? describeError(value).error : undefined),
} satisfies Translation<"errors">;
