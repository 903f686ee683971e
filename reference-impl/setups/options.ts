import type { Registry } from "../contracts";
import type { BootContainerOptions, BootSettings } from "./boot";
import type { Configuration } from "./declared";

/** An application's components, its dispatcher's settings and its container's options, side by side. */
export interface ApplicationOptions extends Registry, BootSettings, Partial<BootContainerOptions> {
  /** Whose defaults it has: those of a bare DispatcherServlet, which is the default, or Spring Boot's. */
  setup?: "bare" | "boot";
  /** In place of the components: a function that gives them at each refresh, or several such by location. */
  configuration?: Configuration | Record<string, Configuration>;
}

/** What an option holds. The compiler keeps these tables complete, and they check the callers that it does not see. */
export type Kind = "a list" | "an object" | "a function" | "a text" | "a number" | "true or false";

const each = <Name extends keyof ApplicationOptions>(kind: Kind, ...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, kind])) as Record<Name, Kind>;

/** The lists whose entries have a function `create`. */
export const CREATED = [
  ...(["handlers", "mappings", "handlerAdapters", "exceptionResolvers", "viewResolvers", "flashManagers"] as const),
  ...(["viewNameTranslators", "multipartResolvers", "localeResolvers", "themeResolvers", "themeSources"] as const),
];

export const COMPONENTS: Record<keyof Registry, Kind> = {
  ...each("an object", "parent", "views", "themes"),
  ...each("a list", "routes", "controllers", "functionalRoutes", "interceptors", "listeners", ...CREATED),
};

export const ONLY_IN_BOOT = {
  ...each("a list", "staticFolders", "viewControllers"),
  ...each("true or false", "mvcAutoConfiguration", "staticMappings"),
  ...each("true or false", "defaultViewResolver", "encodingFilter", "formContentFilter"),
  ...each("true or false", "errorsShowMessage", "errorsShowStackTrace", "errorsShowBindingErrors"),
  ...each("a text", "errorPath"),
  ...each("a function", "describeError"),
};

export const OPTIONS: Record<keyof ApplicationOptions, Kind | Kind[]> = {
  ...COMPONENTS,
  ...ONLY_IN_BOOT,
  configuration: ["a function", "an object"],
  ...each("a text", "profile", "setup", "contextPath", "dispatcherPath", "dispatcherName", "contextConfigLocation"),
  ...each("a text", "textCharset", "jsonNaming", "formatParameter", "defaultContentType"),
  ...each("a text", "apiVersionHeader", "apiVersionParameter", "apiVersionMediaType", "defaultApiVersion"),
  ...each("a list", "deprecations", "pathPrefixes"),
  ...each("a list", "filters", "errorPages", "sessionListeners", "cors", "supportedMethods"),
  ...each("a text", "dateFormat"),
  ...each("a list", "valueConverters"),
  ...each("a list", "argumentResolvers", "returnValueHandlers", "converters", "bodyAdvice", "asyncInterceptors"),
  ...each("an object", "servlets", "shared", "limits", "multipart", "formats", "takeover"),
  ...each("true or false", "compression"),
  ...each("a number", "compressionMinSize"),
  ...each("a list", "compressionTypes"),
  ...each("an object", "localeCharsets"),
  ...each("a function", "onError", "log", "warnOfUnmapped", "executor", "setUpStrategies"),
  ...each("a number", "asyncTimeout", "cacheSeconds", "cacheSecondsForSessionAttributeHandlers", "apiVersionSegment"),
  ...each("true or false", "allowTrace", "dispatchOptionsRequest", "dispatchTraceRequest"),
  ...each("true or false", "loadOnStartup", "publishContext", "publishEvents", "enableLoggingRequestDetails"),
  ...each("true or false", "cleanupAfterInclude", "threadContextInheritable", "requireSession", "synchronizeOnSession"),
  ...each("true or false", "detectAllHandlerMappings", "detectAllHandlerAdapters"),
  ...each("true or false", "detectAllHandlerExceptionResolvers", "detectAllViewResolvers"),
  ...each("true or false", "parsePathPatterns", "apiVersionRequired", "throwExceptionIfNoHandlerFound"),
  ...each("true or false", "catchAllArguments", "jsonConverter", "fileConverter", "conversionService", "validation"),
  ...each("true or false", "validatingProxies"),
  ...each("a function", "globalValidator"),
  ...each("true or false", "problemDetails", "ignoreDefaultModelOnRedirect"),
};
