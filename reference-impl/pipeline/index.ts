export { type Dispatcher, dispatcherFor } from "./dispatcher";
export { describeEvent } from "./reporting";
export { createStrategies, type Defaults } from "./strategies";
