export { type ResourceOptions, resourceHandler } from "./resource-handler";
