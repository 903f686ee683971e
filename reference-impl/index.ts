// The way in

export { DEFAULT_LIMITS, type ErrorPage, type Limits, TOMCAT_LIMITS } from "./container";
export type { ProfileName, Registry, Settings } from "./contracts";
export { type ApplicationListener, type ApplicationOptions, createApplication, type StaticFolder } from "./setups";

// Routes and controllers

export type {
  Aspect,
  Controller,
  CorsMapping,
  CorsPolicy,
  Deprecation,
  ExceptionHandler,
  Method,
  PathPrefix,
  Route,
} from "./contracts";

// Functional routes

export type {
  FunctionalRoute,
  FunctionCall,
  FunctionResult,
  HandlerFunction,
  Predicates,
  RouteFilter,
  RouteFunction,
  RouteGroup,
} from "./contracts";
export { functionAdapter } from "./invocation";
export { functionMapping } from "./mapping";

// What a method is given

export type { Fault, PartLimits, Parts, UploadedFile, Uploads } from "./container";
export {
  type Argument,
  type Binder,
  BindingErrors,
  CalendarDate,
  errorsOf,
  type Invocation,
  type ObjectType,
  OffsetDateTime,
  type Validator,
  type ValueConverter,
} from "./contracts";
export { parameterValues } from "./invocation";

// What a method can return

export { body, entity, file, type JsonNaming, type Model, ModelAndView, objectOf, Problem, View } from "./contracts";
export { jsonNumber, jsonText } from "./invocation";
export { RedirectView, ResourceView } from "./views";

// Async work and streams

export type { Awaitable } from "./container";
export type { AsyncInterceptor, Executor } from "./contracts";
export {
  DeferredResult,
  Emitter,
  type EmitterOptions,
  type EventFields,
  future,
  stream,
  type Timing,
  task,
} from "./invocation";

// The request and the response

export { type Dispatch, type DispatchState, type DispatchType, Request, Response } from "./container";
export type { CookieAttributes } from "./http/cookies";
export { buildUrl, type UrlBase } from "./views";

// Conditional requests

export { checkNotModified, type Validators } from "./container";

// Sessions and request attributes

export { type AttributeKey, type AttributeName, attributeKey, Session, type SessionListener } from "./container";
export {
  INPUT_FLASH,
  LOOKUP_PATH,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  OUTPUT_FLASH,
  PATH_VARIABLES,
  STRATEGIES,
} from "./contracts";

// The context, for code that was handed no request

export {
  type Binding,
  currentContext,
  currentLocale,
  RequestContext,
  type Scope,
  type ScopedAttributes,
  spawn,
  withBinding,
} from "./container";

// Errors

export {
  DispatchError,
  ERROR_ATTRIBUTES,
  type ErrorAttributes,
  type FailureKind,
  ServletError,
  WrappedError,
} from "./container";
export { type ErrorType, ProblemError, SetupError, StatusError, ViewError } from "./contracts";

// Filters

export { type Filter, type OptionalDispatch, oncePerRequest, type ResponseCache } from "./container";
export {
  encodingFilter,
  etagFilter,
  formContentFilter,
  forwardedFilter,
  hiddenMethodFilter,
  requestBodyCache,
  requestContextFilter,
  type SecurityOptions,
  securityFilter,
  trailingSlashFilter,
  withResponseCache,
} from "./filters";
export { corsFilter, dispatcherCorsFilter } from "./mapping";
export { multipartFilter } from "./uploads";

// Plain servlets, and handlers that are no methods

export { answerOptions, echoTrace, type PlainServletOptions, plainServlet, type Servlet } from "./container";
export type { CustomHandler, Handler, HandlerComponent, RequestHandler, SimpleController } from "./contracts";
export { type ResourceOptions, resourceHandler } from "./resources";
export { type ViewControllerOptions, viewController } from "./views";

// What runs around a handler

export type {
  ArgumentResolver,
  BodyAdvice,
  BodyConverter,
  BodyKind,
  Interceptor,
  ReturnValueHandler,
} from "./contracts";
export { localeChangeInterceptor } from "./locales";

// Events and the log

export type { Listener, LogEntry, RequestHandledEvent } from "./contracts";
export { describeEvent } from "./pipeline";

// What a strategy is built from

export { type Behaviour, type Factory, LATE_ORDER, type Registered, type Setup, type Strategies } from "./contracts";
export { takesType } from "./http/media-type";
export { BEHAVIOURS, DEFAULT_PROFILE } from "./setups";

// Strategies that find and call a handler

export type { HandlerAdapter, HandlerMapping, Mapped } from "./contracts";
export { controllerAdapter, methodAdapter, requestHandlerAdapter, servletAdapter } from "./invocation";
export {
  annotationMapping,
  componentNameMapping,
  type MappingOptions,
  type PathOptions,
  type TableOptions,
  tableMapping,
} from "./mapping";
export { type MappedViewController, resourceMapping, viewControllerMapping } from "./setups";

// Strategies for errors and views

export type { ExceptionResolver, ViewNameTranslator, ViewResolver } from "./contracts";
export { declaredStatusResolver, standardResolver } from "./exceptions";
export { exceptionHandlerResolver, exceptionHandlerResolverFor } from "./setups";
export {
  type NamedViewOptions,
  namedViewResolver,
  negotiatingViewResolver,
  pathToViewName,
  resourceViewResolver,
} from "./views";

// Strategies for flash, locales, themes and uploads

export type { FlashManager, LocaleResolver, MultipartResolver, Theme, ThemeResolver, ThemeSource } from "./contracts";
export { sessionFlashManager } from "./flash";
export {
  acceptLanguageResolver,
  type CookieLocaleOptions,
  cookieLocaleResolver,
  namedThemeSource,
  sessionLocaleResolver,
} from "./locales";
export { type MultipartOptions, multipartResolver } from "./uploads";

// The parts of `createApplication`, for putting several dispatchers together

export type { Container, DeclaredServlet } from "./container";
export type { Dispatcher } from "./pipeline";
export {
  type BootContainerOptions,
  type BootSettings,
  type ContainerOptions,
  createBootContainer,
  createContainer,
  createDispatcher,
  type DeclaredDispatcher,
  type DispatcherDeclaration,
  type DispatcherSettings,
  declareBootDispatcher,
  declareDispatcher,
  publishedRegistry,
  ROOT_REGISTRY,
} from "./setups";
