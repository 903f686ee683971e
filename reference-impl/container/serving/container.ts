import type { IncomingMessage, ServerResponse } from "node:http";
import type { ContainerSwitches } from "../host/host";
import { Application, type ContainerContents } from "./application";
import { serve } from "./lifecycle";

/** A request listener for node:http. Its promise settles when all work for the request is over. */
export type Container = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>;

export function containerFor(options: ContainerContents, switches: ContainerSwitches): Container {
  const application = new Application(options, switches);
  return (incoming, outgoing) => serve(application, incoming, outgoing);
}
