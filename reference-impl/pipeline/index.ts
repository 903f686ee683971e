export { type Dispatcher, dispatcherFor } from "./dispatcher";
export { createStrategies, type Defaults } from "./strategies";
