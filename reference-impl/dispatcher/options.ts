import type { Servlet } from "../container";
import type { Awaitable } from "../errors";
import type { CorsMapping } from "../mapping/cors";
import type { Controller, MethodSettings, Route } from "../methods/declarations";
import type { Behaviour, ProfileName } from "../profiles";
import type * as Contract from "./contracts";

/** What a strategy is built from, at start-up and at each refresh. */
export interface Setup {
  registry: Registry;
  settings: Settings;
  behaviour: Behaviour;
}

export type Factory<T> = (setup: Setup) => T;

export interface Registered<T> {
  /** Matters where a strategy is found by its well-known name. */
  name?: string;
  /** Lower comes first; without one, it comes last. */
  order?: number;
  create: Factory<T>;
}

export interface HandlerComponent {
  name: string;
  /** Further names. Those that start with a slash are paths for the component-name mapping. */
  aliases?: string[];
  /** Called once, when the handler is first needed. */
  create(): Contract.Handler;
}

export interface RequestHandledEvent {
  url: string;
  method: string;
  clientAddress?: string;
  dispatcherName: string;
  sessionId?: string;
  user?: string;
  duration: number;
  status: number;
  /** The error that nothing resolved. */
  failure?: unknown;
}

export type Listener = (event: RequestHandledEvent) => Awaitable<unknown>;

/** An application's components. A list of strategies, if not empty, replaces that kind's defaults. */
export interface Registry {
  /** Its strategies are found too. */
  parent?: Registry;
  /** Method handlers that need no controller of their own. */
  routes?: Route[];
  controllers?: Controller[];
  handlers?: HandlerComponent[];
  interceptors?: Contract.Interceptor[];
  listeners?: Listener[];
  mappings?: Registered<Contract.HandlerMapping>[];
  handlerAdapters?: Registered<Contract.HandlerAdapter>[];
  exceptionResolvers?: Registered<Contract.ExceptionResolver>[];
  viewResolvers?: Registered<Contract.ViewResolver>[];
  viewNameTranslators?: Registered<Contract.ViewNameTranslator>[];
  multipartResolvers?: Registered<Contract.MultipartResolver>[];
  localeResolvers?: Registered<Contract.LocaleResolver>[];
  themeResolvers?: Registered<Contract.ThemeResolver>[];
  flashManagers?: Registered<Contract.FlashManager>[];
}

export type LogEntry =
  | { fact: "request"; method: string; url: string; parameters?: "masked" | URLSearchParams }
  | { fact: "handler" | "view"; name?: string }
  | { fact: "suspended" | "resumed" }
  | { fact: "status"; status: number }
  | { fact: "failed"; error: unknown }
  | { fact: "ignored"; error: unknown };

/** Each is named, and has the default, of Spring's property for the same thing. */
export interface Settings extends MethodSettings {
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
  /** Replaces the dispatcher's own treatment of HEAD, OPTIONS or TRACE, as a subclass would. */
  takeover?: { name: string; methods: Record<string, Servlet> };
  /** The debug log. `ignored` is an error from a clean-up, which goes no further. */
  log?(entry: LogEntry): void;
  enableLoggingRequestDetails?: boolean;
}
