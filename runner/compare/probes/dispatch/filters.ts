// Filters, and in Boot interceptors too, see a request that no route has. So these are asked once, and run no handler.
import type { ProbeKind } from "../probe";
import { toNowhere } from "./unmapped";

export const FORWARDED_PREFIX = "/outer";

export const FILTER_PROBES: ProbeKind[] = [
  {
    name: "forwarded-prefix",
    sends: "A path that no route has, with `X-Forwarded-Prefix`",
    rules: ["WRAP-4", "BOOT-11"],
    ofService: toNowhere("", { "x-forwarded-prefix": FORWARDED_PREFIX }),
  },
  {
    name: "malformed-forwarded-port",
    sends: "A path that no route has, with an `X-Forwarded-Port` that is not a number",
    rules: ["WRAP-4"],
    ofService: toNowhere("", { "x-forwarded-port": "eighty" }),
  },
  {
    name: "slash-before-query",
    sends: "A path that no route has, with a trailing slash and a query",
    rules: ["WRAP-6"],
    ofService: toNowhere("/?page=2"),
  },
  {
    name: "locale-switch",
    sends: "A path that no route has, with `locale=en` and `lang=en`",
    rules: ["LOC-5"],
    ofService: toNowhere("?locale=en&lang=en"),
  },
];
