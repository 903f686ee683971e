export type { Awaitable } from "./awaitable";
export { type Binding, currentContext, currentLocale, spawn, withBinding, withoutBinding } from "./context/binding";
export { RequestContext, type Scope, type ScopedAttributes } from "./context/request-context";
export {
  asError,
  causeChain,
  DispatchError,
  type FailureKind,
  type Fault,
  isKind,
  ServletError,
  WrappedError,
} from "./errors";
export type { ContainerSwitches, ErrorPage, PreconditionSwitches } from "./host/host";
export { checkedForm, DEFAULT_LIMITS, type Limits, TOMCAT_LIMITS } from "./host/limits";
export { type AttributeName, Session, type SessionListener } from "./host/sessions";
export { type AttributeKey, attributeKey, ERROR_ATTRIBUTES, type ErrorAttributes } from "./request/attributes";
export type { DispatchState, DispatchType, PartLimits, Parts, UploadedFile, Uploads } from "./request/dispatch-state";
export { hasMediaType, isPostedForm, statedCharset } from "./request/parameters";
export { checkNotModified, type Validators } from "./request/preconditions";
export { type Dispatch, Request, type Servlet } from "./request/request";
export { type ResponseCache, withCache } from "./response/body-cache";
export { sendFileContent, typeOfFile } from "./response/file-content";
export { Response } from "./response/response";
export type { ContainerContents } from "./serving/application";
export { type Container, containerFor } from "./serving/lifecycle";
export type { DeclaredServlet } from "./servlets/declared-servlets";
export { type Filter, type OptionalDispatch, oncePerRequest } from "./servlets/filters";
export { answerOptions, echoTrace, type PlainServletOptions, plainServlet } from "./servlets/plain-servlet";
