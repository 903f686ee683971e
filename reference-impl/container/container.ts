import type { IncomingMessage, ServerResponse } from "node:http";
import { Application, type ApplicationOptions } from "./application";
import type { ContainerSwitches } from "./host";
import { serve } from "./lifecycle";

/** A request listener for node:http. Its promise settles when all work for the request is over. */
export type Container = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>;

const OVER = Promise.resolve();

export function containerFor(options: ApplicationOptions, switches: ContainerSwitches): Container {
  const application = new Application(options, switches);
  return (incoming, outgoing) => {
    try {
      return (serve(application, incoming, outgoing) as Promise<void> | undefined) ?? OVER;
    } catch (error) {
      return Promise.reject(error);
    }
  };
}
