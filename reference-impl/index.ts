// The way in

export { DEFAULT_LIMITS, type ErrorPage, type Limits } from "./container";
export type { ProfileName, Registry, Settings } from "./contracts";
export { type ApplicationListener, type ApplicationOptions, createApplication, type StaticFolder } from "./setups";

// Routes and controllers, and what their methods are given

export {
  type Argument,
  type Aspect,
  BindingErrors,
  CalendarDate,
  type Controller,
  type CorsMapping,
  type CorsPolicy,
  type ExceptionHandler,
  errorsOf,
  type Invocation,
  type Method,
  type ObjectType,
  type Route,
} from "./contracts";
export { parameterValues } from "./invocation";

// What a method can return

export { body, entity, type Model, ModelAndView, Problem, View } from "./contracts";
export {
  DeferredResult,
  Emitter,
  type EmitterOptions,
  type EventFields,
  stream,
  type Timing,
  task,
} from "./invocation";
export { RedirectView, ResourceView } from "./views";

// The request and the response

export {
  type AttributeName,
  type Awaitable,
  checkNotModified,
  type Dispatch,
  type DispatchState,
  type DispatchType,
  type PartLimits,
  type Parts,
  Request,
  Response,
  Session,
  type SessionListener,
  type UploadedFile,
  type Uploads,
  type Validators,
} from "./container";

// Request attributes, and the context for code that was handed no request

export {
  type AttributeKey,
  attributeKey,
  type Binding,
  currentContext,
  currentLocale,
  ERROR_ATTRIBUTES,
  type ErrorAttributes,
  RequestContext,
  type Scope,
  type ScopedAttributes,
  spawn,
  withBinding,
} from "./container";
export {
  INPUT_FLASH,
  LOOKUP_PATH,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  OUTPUT_FLASH,
  PATH_VARIABLES,
  STRATEGIES,
} from "./contracts";

// Errors

export { DispatchError, type FailureKind, ServletError, WrappedError } from "./container";
export { ProblemError, SetupError, ViewError } from "./contracts";

// Filters and plain servlets

export {
  answerOptions,
  type DeclaredServlet,
  echoTrace,
  type Filter,
  type OptionalDispatch,
  oncePerRequest,
  type PlainServletOptions,
  plainServlet,
  type Servlet,
} from "./container";
export {
  encodingFilter,
  etagFilter,
  formContentFilter,
  forwardedFilter,
  hiddenMethodFilter,
  requestContextFilter,
  trailingSlashFilter,
} from "./filters";
export { corsFilter } from "./mapping";
export { multipartFilter } from "./uploads";

// Other handlers, and what runs around a handler

export type {
  ArgumentResolver,
  AsyncInterceptor,
  BodyAdvice,
  BodyConverter,
  BodyKind,
  CustomHandler,
  Executor,
  Handler,
  HandlerComponent,
  Interceptor,
  Listener,
  LogEntry,
  RequestHandledEvent,
  RequestHandler,
  ReturnValueHandler,
  SimpleController,
} from "./contracts";
export { describeEvent } from "./pipeline";
export { type ResourceOptions, resourceHandler } from "./resources";

// The built-in strategies

export { declaredStatusResolver, standardResolver } from "./exceptions";
export { sessionFlashManager } from "./flash";
export { controllerAdapter, methodAdapter, requestHandlerAdapter, servletAdapter } from "./invocation";
export { acceptLanguageResolver, namedThemeSource, sessionLocaleResolver } from "./locales";
export {
  annotationMapping,
  componentNameMapping,
  type MappingOptions,
  type PathOptions,
  type TableOptions,
  tableMapping,
} from "./mapping";
export { exceptionHandlerResolver, resourceMapping } from "./setups";
export { type MultipartOptions, multipartResolver } from "./uploads";
export {
  type NamedViewOptions,
  namedViewResolver,
  negotiatingViewResolver,
  pathToViewName,
  resourceViewResolver,
} from "./views";

// What a strategy of your own implements, and is built from

export {
  type Behaviour,
  type ExceptionResolver,
  type Factory,
  type FlashManager,
  type HandlerAdapter,
  type HandlerMapping,
  LATE_ORDER,
  type LocaleResolver,
  type Mapped,
  type MultipartResolver,
  type Registered,
  type Setup,
  type Strategies,
  type Theme,
  type ThemeResolver,
  type ThemeSource,
  type ViewNameTranslator,
  type ViewResolver,
} from "./contracts";
export { BEHAVIOURS } from "./setups";

// The parts of `createApplication`, for putting several dispatchers together yourself

export type { Container } from "./container";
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
