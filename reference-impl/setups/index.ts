export { type ApplicationListener, createApplication } from "./application";
export {
  createDispatcher,
  type DispatcherSettings,
  exceptionHandlerResolver,
  exceptionHandlerResolverFor,
} from "./bare";
export { type BootContainerOptions, type BootSettings, createBootContainer, declareBootDispatcher } from "./boot";
export { type ContainerOptions, createContainer } from "./container";
export {
  type DeclaredDispatcher,
  type DispatcherDeclaration,
  declareDispatcher,
  publishedRegistry,
  ROOT_REGISTRY,
} from "./declared";
export type { ApplicationOptions } from "./options";
export { BEHAVIOURS, DEFAULT_PROFILE } from "./profiles";
export { resourceMapping, type StaticFolder } from "./static-folders";
export { type MappedViewController, viewControllerMapping } from "./view-controllers";
