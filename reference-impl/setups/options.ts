import type { Registry } from "../contracts";
import type { BootContainerOptions, BootSettings } from "./boot";
import type { Configuration } from "./declared";

/** An application's components, its dispatcher's settings and its container's options, side by side. */
export interface ApplicationOptions extends Registry, BootSettings, Partial<BootContainerOptions> {
  /** Whose defaults it has: those of a bare DispatcherServlet, which is the default, or Spring Boot's. */
  setup?: "bare" | "boot";
  /** In place of the components: a function that gives them, and is called again at each refresh; or several by location. */
  configuration?: Configuration | Record<string, Configuration>;
}

export const dispatcherPattern = ({ dispatcherPath }: ApplicationOptions): string =>
  dispatcherPath ? `${dispatcherPath}/*` : "/";

/** What an option holds. The compiler keeps these tables complete, and they check the callers that it does not see. */
export type Kind = "a list" | "an object" | "a function" | "a text" | "a number" | "true or false";

export const COMPONENTS = {
  routes: "a list",
  controllers: "a list",
  handlers: "a list",
  interceptors: "a list",
  listeners: "a list",
  mappings: "a list",
  handlerAdapters: "a list",
  exceptionResolvers: "a list",
  viewResolvers: "a list",
  viewNameTranslators: "a list",
  multipartResolvers: "a list",
  localeResolvers: "a list",
  themeResolvers: "a list",
  themeSources: "a list",
  flashManagers: "a list",
  parent: "an object",
  views: "an object",
  themes: "an object",
} satisfies Record<keyof Registry, Kind>;

export const ONLY_IN_BOOT = {
  staticFolders: "a list",
  defaultViewResolver: "true or false",
  encodingFilter: "true or false",
  formContentFilter: "true or false",
  errorsShowMessage: "true or false",
  errorsShowStackTrace: "true or false",
  errorsShowBindingErrors: "true or false",
} satisfies Partial<Record<keyof ApplicationOptions, Kind>>;

export const OPTIONS: Record<keyof ApplicationOptions, Kind | Kind[]> = {
  ...COMPONENTS,
  ...ONLY_IN_BOOT,
  configuration: ["a function", "an object"],
  profile: "a text",
  setup: "a text",
  contextPath: "a text",
  dispatcherPath: "a text",
  dispatcherName: "a text",
  contextConfigLocation: "a text",
  textCharset: "a text",
  formatParameter: "a text",
  defaultContentType: "a text",
  apiVersionHeader: "a text",
  apiVersionParameter: "a text",
  defaultApiVersion: "a text",
  filters: "a list",
  errorPages: "a list",
  sessionListeners: "a list",
  cors: "a list",
  supportedMethods: "a list",
  argumentResolvers: "a list",
  returnValueHandlers: "a list",
  converters: "a list",
  bodyAdvice: "a list",
  asyncInterceptors: "a list",
  servlets: "an object",
  shared: "an object",
  limits: "an object",
  multipart: "an object",
  formats: "an object",
  takeover: "an object",
  onError: "a function",
  log: "a function",
  warnOfUnmapped: "a function",
  executor: "a function",
  setUpStrategies: "a function",
  asyncTimeout: "a number",
  cacheSeconds: "a number",
  cacheSecondsForSessionAttributeHandlers: "a number",
  apiVersionSegment: "a number",
  allowTrace: "true or false",
  loadOnStartup: "true or false",
  publishContext: "true or false",
  publishEvents: "true or false",
  dispatchOptionsRequest: "true or false",
  dispatchTraceRequest: "true or false",
  cleanupAfterInclude: "true or false",
  threadContextInheritable: "true or false",
  throwExceptionIfNoHandlerFound: "true or false",
  detectAllHandlerMappings: "true or false",
  detectAllHandlerAdapters: "true or false",
  detectAllHandlerExceptionResolvers: "true or false",
  detectAllViewResolvers: "true or false",
  parsePathPatterns: "true or false",
  apiVersionRequired: "true or false",
  problemDetails: "true or false",
  enableLoggingRequestDetails: "true or false",
  requireSession: "true or false",
  synchronizeOnSession: "true or false",
  ignoreDefaultModelOnRedirect: "true or false",
  catchAllArguments: "true or false",
  jsonConverter: "true or false",
  conversionService: "true or false",
  validation: "true or false",
};
