import { PLAIN, type ProbeKind } from "../probe";
import { ACCEPT_PROBES } from "./accept";
import { CORS_PROBES } from "./cors";
import { FILTER_PROBES } from "./filters";
import { FRESHNESS_PROBES } from "./freshness";
import { METHOD_PROBES } from "./methods";
import { PATH_PROBES } from "./paths";
import { RANGE_PROBES } from "./ranges";
import { UNMAPPED_PROBES } from "./unmapped";

export const KINDS_OF_DISPATCH: ProbeKind[] = [
  {
    name: PLAIN,
    sends: "The request that the route is meant for",
    rules: ["METH-1", "RET-3", "RET-4", "RET-8", "BOOT-1", "PROB-1"],
    ofRoute: ({ plain }) => [{ request: plain }],
  },
  ...METHOD_PROBES,
  ...PATH_PROBES,
  ...UNMAPPED_PROBES,
  ...ACCEPT_PROBES,
  ...CORS_PROBES,
  ...FRESHNESS_PROBES,
  ...RANGE_PROBES,
  ...FILTER_PROBES,
];
