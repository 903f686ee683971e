import type { IncomingMessage, ServerResponse } from "node:http";
import { Application, type ContainerOptions } from "./application";
import { serve } from "./lifecycle";

/** A request listener for node:http. Its promise settles when all work for the request is over. */
export type Container = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>;

export function createContainer(options: ContainerOptions): Container {
  const application = new Application(options);
  return (incoming, outgoing) => serve(application, incoming, outgoing);
}

export type { ContainerOptions, ErrorPage, Filter } from "./application";
export { ERROR_ATTRIBUTES, type ErrorAttributes } from "./lifecycle";
export { DEFAULT_LIMITS, type Limits } from "./limits";
export { answerOptions, echoTrace, type PlainServletOptions, plainServlet } from "./plain-servlet";
export * from "./request";
export { Response } from "./response";
export { type AttributeName, Session, type SessionListener } from "./sessions";
