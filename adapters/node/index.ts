// The package exports this file as `dispatch-tck/adapter`: all that an adapter for a Node framework needs.

export { type ErrorKind, Refusal, Unsupported } from "../../protocol";
export type * from "../../protocol/definition";
export type { Application, Call, FetchCall } from "./application";
export { isErrorKind } from "./errors";
export { type FetchHandler, fetchListener } from "./fetch-listener";
export { type Actions, END_SCRIPT, type Framework, type Observations, type Switch } from "./framework";
export { serveFramework, toAdapter } from "./host";
export { namedVariables, type PatternSyntax, rewritePattern } from "./patterns";
export { PROMISE_CAPABILITIES } from "./promises";
