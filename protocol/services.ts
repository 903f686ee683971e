/**
 * What stands around a dispatcher, and an adapter may say that it does without. A scenario can need one with nothing in
 * its definition to show for it, as Boot has an error page by default. So these can't be capabilities that are declared.
 */
export const SERVICES = {
  async: "async work",
  sessions: "sessions",
  "error-pages": "error pages",
  "http-server": "an HTTP server of its own",
} as const;
export type Service = keyof typeof SERVICES;

export const SERVICE_NAMES = Object.keys(SERVICES) as [Service, ...Service[]];

/** Marks a scenario that needs the service, where neither a capability nor a step says so. */
export const serviceTag = (service: Service): string => `@needs-${service}`;
