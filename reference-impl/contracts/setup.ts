import type { Awaitable, Servlet } from "../container";
import type { Behaviour, ProfileName } from "./behaviour";
import type { CorsMapping } from "./cors";
import type { ExceptionResolver } from "./exceptions";
import type { Handler, HandlerAdapter, HandlerMapping, Interceptor } from "./handlers";
import type { MethodSettings } from "./method-settings";
import type { Controller, Route } from "./methods";
import type { NegotiationSettings } from "./negotiation";
import type { FlashManager, LocaleResolver, MultipartResolver, Theme, ThemeResolver, ThemeSource } from "./preparation";
import type { View, ViewNameTranslator, ViewResolver } from "./views";

/** What a strategy is built from, at start-up and at each refresh. */
export interface Setup {
  registry: Registry;
  settings: Settings;
  behaviour: Behaviour;
}

// A method is told the setup, and the setup lists the methods. Adding the field from here keeps the imports one-way.
declare module "./methods" {
  interface Invocation {
    readonly setup: Setup;
  }
}

export type Factory<T> = (setup: Setup) => T;

/** After all that has an order which anyone would write, and before all that has none. */
export const LATE_ORDER = 2 ** 31 - 2;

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
  create(): Handler;
}

export interface RequestHandledEvent {
  /** The dispatcher that published it. */
  source: Servlet;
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
  /** Its strategies, views and themes are found too. */
  parent?: Registry;
  /** Handler methods that need no controller of their own. */
  routes?: Route[];
  controllers?: Controller[];
  handlers?: HandlerComponent[];
  interceptors?: Interceptor[];
  listeners?: Listener[];
  /** By name, for `namedViewResolver`, which is not among the defaults. */
  views?: Record<string, View>;
  /** By name, for the default theme source. */
  themes?: Record<string, Theme>;
  mappings?: Registered<HandlerMapping>[];
  handlerAdapters?: Registered<HandlerAdapter>[];
  exceptionResolvers?: Registered<ExceptionResolver>[];
  viewResolvers?: Registered<ViewResolver>[];
  viewNameTranslators?: Registered<ViewNameTranslator>[];
  multipartResolvers?: Registered<MultipartResolver>[];
  localeResolvers?: Registered<LocaleResolver>[];
  themeResolvers?: Registered<ThemeResolver>[];
  themeSources?: Registered<ThemeSource>[];
  flashManagers?: Registered<FlashManager>[];
}

export type LogEntry =
  | { fact: "request"; method: string; url: string; parameters?: "masked" | URLSearchParams }
  | { fact: "handler" | "view"; name?: string }
  | { fact: "suspended" | "resumed" }
  | { fact: "status"; status: number }
  | { fact: "failed" | "resolved"; error: unknown }
  | { fact: "ignored"; error: unknown };

export const DEFAULT_DISPATCHER_NAME = "dispatcher";

/** Each is named, and has the default, of Spring's property for the same thing. */
export interface Settings extends MethodSettings, NegotiationSettings {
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
  defaultApiVersion?: string;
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
