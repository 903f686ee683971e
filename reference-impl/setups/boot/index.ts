export { type BootContainerOptions, createBootContainer, withBootsContainer } from "./container";
export { type BootSettings, declareBootDispatcher } from "./dispatcher";
