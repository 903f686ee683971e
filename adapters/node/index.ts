// The package exports this file as `dispatch-tck/adapter`: all that an adapter for a Node framework needs.

export { type ErrorKind, Refusal, Unsupported } from "../../protocol";
export type * from "../../protocol/definition";
export type { Application } from "./application";
export { type Actions, type Call, END_SCRIPT, type Framework, type Observations } from "./framework";
export { serveFramework, toAdapter } from "./host";
export { namedVariables, type PatternSyntax, rewritePattern } from "./patterns";
export { PROMISE_CAPABILITIES } from "./promises";
