export { functionAdapter } from "./adapters/function-adapter";
export { methodAdapter, methodInvoker } from "./adapters/method-adapter";
export { controllerAdapter, requestHandlerAdapter, servletAdapter } from "./adapters/simple-adapters";
export { parameterValues } from "./arguments/named-values";
export { DeferredResult, future, type Timing, task } from "./async/async-results";
export { Emitter, type EmitterOptions, type EventFields } from "./async/emitter";
export { stream } from "./async/streams";
export { jsonNumber, jsonText } from "./conversion/json-writing";
