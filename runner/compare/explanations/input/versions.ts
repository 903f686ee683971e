import { isOf } from "../dispatch/sightings";
import type { Explanation } from "../explanation";
import { departuresFrom } from "./departure";
import { factOf, nowSays } from "./evidence";

export const VERSIONS: Explanation[] = [
  {
    title: "A request that names no API version gives 400, as NEW chooses its handlers by version.",
    rules: ["MAP-17.3"],
    note: ["4.0", "MAP-17"],
    fits: (sighting) => sighting.new.status === 400 && nowSays(sighting, /API version is required/),
  },
  ...departuresFrom({
    subject: "An API version that is unknown or malformed",
    status: 400,
    mistakes: ["accepted", 404, 500],
    rules: ["MAP-17.16", "MAP-17.2"],
    isProbe: (sighting) => isOf(sighting, "api-version") && factOf(sighting, "how") !== "missing",
  }),
  ...departuresFrom({
    subject: "A request that names no API version",
    status: 400,
    // To serve it is a setting of Spring's.
    mistakes: [404, 500],
    rules: ["MAP-17.3"],
    isProbe: (sighting) => isOf(sighting, "api-version") && factOf(sighting, "how") === "missing",
  }),
];
