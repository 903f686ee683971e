export { declaredStatusResolver } from "./declared-status";
export { exceptionHandlersCalledBy } from "./exception-handlers";
export { standardResolver } from "./standard";
