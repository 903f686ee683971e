export { DeferredResult, type Timing, task } from "./async-results";
export { Emitter, type EmitterOptions, type EventFields } from "./emitter";
export { methodAdapter } from "./method-adapter";
export { methodInvoker } from "./method-invoker";
export { parameterValues } from "./named-values";
export { controllerAdapter, requestHandlerAdapter, servletAdapter } from "./simple-adapters";
export { stream } from "./streams";
