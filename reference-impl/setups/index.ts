export { createDispatcher, exceptionHandlerResolver } from "./bare";
export { type ContainerOptions, createContainer } from "./container";
export { BEHAVIOURS } from "./profiles";
