import type { Awaitable, Dispatch, Servlet } from "../container";
import type { Validator } from "./arguments";
import type { ProfileName } from "./behaviour";
import type { CorsMapping } from "./cors";
import type { LogEntry } from "./reporting";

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

/** `dueDate` is `due_date`, or `due-date`. */
export type JsonNaming = "snake" | "kebab";

/** The settings of the adapter that invokes handler methods. */
export interface MethodSettings {
  supportedMethods?: string[];
  requireSession?: boolean;
  synchronizeOnSession?: boolean;
  cacheSeconds?: number;
  cacheSecondsForSessionAttributeHandlers?: number;
  ignoreDefaultModelOnRedirect?: boolean;
  catchAllArguments?: boolean;
  jsonConverter?: boolean;
  /** How JSON names the fields of an object that has a declared type or a class. A plain object's names stay. */
  jsonNaming?: JsonNaming;
  /** A `file` can be a body. */
  fileConverter?: boolean;
  /** For a text whose charset nobody names. Without one it is written as UTF-8, and read so if it can be. */
  textCharset?: string;
  /** One value with commas makes a list, the first of several values counts, and dates can be read. */
  conversionService?: boolean;
  /** The format of a date that declares none. Left out, it is the short form of the request's locale. */
  dateFormat?: string;
  /** The schemas of arguments and return values are checked. */
  validation?: boolean;
  /** Checks each argument that is `validated`, and turns off the schemas that `validation` stands for. */
  globalValidator?: Validator;
  /** The schemas of a controller that is `validated` are checked inside its aspects. */
  validatingProxies?: boolean;
  /** In milliseconds. */
  asyncTimeout?: number;
  asyncInterceptors?: AsyncInterceptor[];
  executor?: Executor;
}

/** What the answers to requests for an API version say of its end, by RFC 9745 and RFC 8594. */
export interface Deprecation {
  version: string;
  date?: Date;
  /** The URL of a page about it. */
  link?: string;
  /** From when it may no longer be served. Nothing enforces that. */
  sunset?: Date;
  sunsetLink?: string;
}

export const DEFAULT_DISPATCHER_NAME = "dispatcher";

/** Each is named, and has the default, of Spring's property for the same thing. */
export interface DispatchSettings {
  profile?: ProfileName;
  dispatcherName?: string;
  dispatchOptionsRequest?: boolean;
  dispatchTraceRequest?: boolean;
  cleanupAfterInclude?: boolean;
  threadContextInheritable?: boolean;
  publishEvents?: boolean;
  throwExceptionIfNoHandlerFound?: boolean;
  detectAllHandlerMappings?: boolean;
  detectAllHandlerAdapters?: boolean;
  detectAllHandlerExceptionResolvers?: boolean;
  detectAllViewResolvers?: boolean;
  parsePathPatterns?: boolean;
  cors?: CorsMapping[];
  /** Where a request names its API version: a header, a query parameter, or a segment of the path, counted from 0. */
  apiVersionHeader?: string;
  apiVersionParameter?: string;
  apiVersionSegment?: number;
  /** Or as the parameter `version` of this media type, in Accept or else in Content-Type. */
  apiVersionMediaType?: string;
  defaultApiVersion?: string;
  deprecations?: Deprecation[];
  /** By default it is, unless there is a default version. */
  apiVersionRequired?: boolean;
  /** The library's own errors are answered with problem details, by an advice of the order 0. */
  problemDetails?: boolean;
  /** Replaces the dispatcher's own treatment of HEAD, OPTIONS or TRACE, as a subclass would. */
  takeover?: { name: string; methods: Record<string, Servlet> };
  /** The debug log. `ignored` is an error from a clean-up, which goes no further. */
  log?(entry: LogEntry): void;
  /** Told of each request that has no handler. Unlike `log`, it is meant to be on in production. */
  warnOfUnmapped?(request: { method: string; url: string }): void;
  enableLoggingRequestDetails?: boolean;
}
