import type { ProbeRequest } from "../../../../reporters/comparison/model";
import { isSafe, type ProbeKind, type Subject, type Variant } from "../probe";
import { oncePerPath, withHeaders } from "./requests";
import { toNowhere } from "./unmapped";

export const FOREIGN_ORIGIN = "https://elsewhere.example";

/** As a browser sends it: with none of the real request's headers, and no body. */
function preflight({ method, target, headers }: ProbeRequest, origin: string): ProbeRequest {
  const names = Object.keys(headers).filter((name) => !["accept", "cookie"].includes(name));
  return {
    method: "OPTIONS",
    target,
    headers: {
      origin,
      "access-control-request-method": method,
      ...(names.length > 0 && { "access-control-request-headers": names.sort().join(",") }),
    },
  };
}

const sentFrom = (origin: string) =>
  oncePerPath(({ plain }: Subject): Variant[] => (isSafe(plain) ? [{ request: withHeaders(plain, { origin }) }] : []));

export const CORS_PROBES: ProbeKind[] = [
  {
    name: "preflight",
    sends: "A preflight for the route, from each origin of the samples and from a foreign one",
    rules: ["CORS-1", "CORS-2", "CORS-3", "CORS-4", "CORS-7", "CORS-8", "CORS-10", "SEC-4"],
    ofRoute: ({ plain, origins }) =>
      [...origins, FOREIGN_ORIGIN].map((origin) => ({ request: preflight(plain, origin) })),
  },
  {
    name: "cross-origin",
    sends: "The plain request, from each origin of the samples and from a foreign one",
    rules: ["CORS-4", "CORS-6", "CORS-10", "SEC-4"],
    ofRoute: ({ plain, origins }) =>
      [...origins, FOREIGN_ORIGIN].map((origin) => ({ request: withHeaders(plain, { origin }) })),
  },
  {
    name: "bracket-origin",
    sends: "An `Origin` with a bracket that is not closed",
    rules: ["CORS-10"],
    ofRoute: sentFrom("https://[elsewhere.example"),
  },
  {
    name: "malformed-origin",
    sends: "An `Origin` with a space in its host",
    rules: ["CORS-10"],
    ofRoute: sentFrom("https://else where.example"),
  },
  {
    name: "unmapped-cross-origin",
    sends: "A path that no route has, from each origin of the samples and from a foreign one",
    rules: ["CORS-6", "RES-2", "SEC-4"],
    ofService: (service) =>
      [...service.origins, FOREIGN_ORIGIN].flatMap((origin) => toNowhere("", { origin })(service)),
  },
  {
    name: "unmapped-preflight",
    sends: "A preflight for a path that no route has",
    rules: ["CORS-2"],
    ofService: (service) =>
      toNowhere("")(service).map(({ request }) => ({ request: preflight(request, FOREIGN_ORIGIN) })),
  },
];
