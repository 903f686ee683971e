export { allCapabilities, neededCapabilities, type SpecialCapability } from "./capabilities";
export {
  AdapterClient,
  type Creation,
  MAX_ANSWER_BYTES,
} from "./client";
export * from "./definition";
export * from "./errors";
export { protocolJsonSchema, type SchemaNode } from "./json-schema";
export * from "./messages";
export * from "./profiles";
export * from "./record";
export { Recorder } from "./recorder";
export { roundTrip, TimeoutError, undici } from "./round-trip";
export { type Adapter, type App, createAdapterServer, Refusal, serveAdapter, Unsupported } from "./server";
export * from "./services";
export * from "./setups";
export { StaticFiles } from "./static-files";
