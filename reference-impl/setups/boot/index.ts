export { type BootContainerOptions, createBootContainer } from "./container";
export { type BootSettings, declareBootDispatcher } from "./dispatcher";
