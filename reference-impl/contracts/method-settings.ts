import type { Awaitable, Dispatch } from "../container";
import type { Argument } from "./arguments";
import type { BodyAdvice, BodyConverter } from "./bodies";
import type { Invocation } from "./methods";

export interface ArgumentResolver {
  supports(argument: Argument): boolean;
  resolve(argument: Argument, call: Invocation): unknown;
}

export interface ReturnValueHandler {
  supports(value: unknown): boolean;
  /** Sets `call.handled` if nothing is left to render. */
  handle(value: unknown, call: Invocation): Awaitable<unknown>;
}

/** Wraps tasks and deferred results. A throw before the end becomes the result. */
export interface AsyncInterceptor {
  beforeConcurrentHandling?(dispatch: Dispatch): Awaitable<unknown>;
  preProcess?(dispatch: Dispatch): Awaitable<unknown>;
  postProcess?(dispatch: Dispatch, result: unknown): Awaitable<unknown>;
  /** Gives a result, or nothing to pass. */
  handleTimeout?(dispatch: Dispatch): Awaitable<unknown>;
  afterCompletion?(dispatch: Dispatch): Awaitable<unknown>;
}

/** Decides when and where a task's job runs. The job never rejects. */
export type Executor = (job: () => Promise<void>) => void;

/** The settings of the adapter that invokes handler methods. */
export interface MethodSettings {
  supportedMethods?: string[];
  requireSession?: boolean;
  synchronizeOnSession?: boolean;
  cacheSeconds?: number;
  cacheSecondsForSessionAttributeHandlers?: number;
  ignoreDefaultModelOnRedirect?: boolean;
  /** Asked after the built-in ones, and before the catch-alls. */
  argumentResolvers?: ArgumentResolver[];
  catchAllArguments?: boolean;
  returnValueHandlers?: ReturnValueHandler[];
  jsonConverter?: boolean;
  converters?: BodyConverter[];
  bodyAdvice?: BodyAdvice[];
  /** For a text whose charset nobody names. Without one it is written as UTF-8, and read so if it can be. */
  textCharset?: string;
  /** One value with commas makes a list, the first of several values counts, and dates can be read. */
  conversionService?: boolean;
  /** The schemas of arguments and return values are checked. */
  validation?: boolean;
  /** In milliseconds. */
  asyncTimeout?: number;
  asyncInterceptors?: AsyncInterceptor[];
  executor?: Executor;
}
