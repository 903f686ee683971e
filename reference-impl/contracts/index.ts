export { adviceOf, inOrder } from "./advice";
export {
  type Argument,
  BindingErrors,
  CalendarDate,
  errorsOf,
  type ObjectType,
  type SimpleType,
  type ValueType,
} from "./arguments";
export {
  BOUND_PATH_VARIABLES,
  CHOSEN_STATUS,
  INPUT_FLASH,
  LOOKUP_PATH,
  lookupPathOf,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  MATRIX_VARIABLES,
  OUTPUT_FLASH,
  PATH_AS_READ,
  PATH_VARIABLES,
  PRODUCIBLE_TYPES,
  STRATEGIES,
  saveFlash,
} from "./attributes";
export type { Behaviour, ProfileName } from "./behaviour";
export type { BodyAdvice, BodyConverter, BodyKind } from "./bodies";
export type { CorsMapping, CorsPolicy } from "./cors";
export { type ExceptionResolver, ViewError } from "./exceptions";
export type {
  CustomHandler,
  Handler,
  HandlerAdapter,
  HandlerMapping,
  Interceptor,
  Mapped,
  RequestHandler,
  SimpleController,
} from "./handlers";
export { instanceOf } from "./instances";
export type {
  ArgumentResolver,
  AsyncInterceptor,
  Executor,
  MethodSettings,
  ReturnValueHandler,
} from "./method-settings";
export type {
  Aspect,
  Conditions,
  Controller,
  ExceptionHandler,
  Invocation,
  Method,
  MethodHandler,
  MethodInvoker,
  RedirectAttributes,
  Route,
} from "./methods";
export { type NegotiationSettings, wishesOf } from "./negotiation";
export type { FlashManager, LocaleResolver, MultipartResolver, Theme, ThemeResolver, ThemeSource } from "./preparation";
export { Problem, ProblemError } from "./problems";
export type {
  Factory,
  HandlerComponent,
  Listener,
  LogEntry,
  Registered,
  Registry,
  RequestHandledEvent,
  Settings,
  Setup,
} from "./setup";
export { DEFAULT_DISPATCHER_NAME, LATE_ORDER } from "./setup";
export { SetupError } from "./setup-error";
export { bindingFor, type Strategies } from "./strategies";
export {
  FORWARD_PREFIX,
  type Model,
  ModelAndView,
  REDIRECT_PREFIX,
  View,
  type ViewNameTranslator,
  type ViewResolver,
} from "./views";
export { Body, body, Entity, entity } from "./written-results";
