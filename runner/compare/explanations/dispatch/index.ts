import type { Explanation } from "../explanation";
import { ACCEPT_IN_PORTS, ACCEPT_IN_UPGRADES } from "./accept";
import { CORS_IN_PORTS, CORS_IN_UPGRADES } from "./cors";
import { ERRORS_IN_PORTS, ERRORS_IN_UPGRADES } from "./errors";
import { FILTERS_IN_UPGRADES } from "./filters";
import { FRESHNESS_IN_PORTS, FRESHNESS_IN_UPGRADES } from "./freshness";
import { METHODS_IN_PORTS, METHODS_IN_UPGRADES } from "./methods";
import { PATHS_IN_PORTS, PATHS_IN_UPGRADES, TRAILING_SLASH } from "./paths";
import { mayBePort, mayCross } from "./platforms";
import { RANGES_IN_PORTS, RANGES_IN_UPGRADES } from "./ranges";
import { RESPONSES_IN_UPGRADES } from "./responses";
import { SECURITY_IN_UPGRADES } from "./security";

/** A team may make by hand the very change that a release or a port makes. What the builds run on tells them apart. */
function guarded(explanation: Explanation): Explanation {
  const { note, fits } = explanation;
  return { ...explanation, fits: (seen) => fits(seen) && (note ? mayCross(seen, note[0]) : mayBePort(seen)) };
}

// What made a request an error comes before how that error is answered.
export const EXPLANATIONS_OF_DISPATCH: Explanation[] = [
  TRAILING_SLASH,
  ...[
    ...PATHS_IN_UPGRADES,
    ...METHODS_IN_UPGRADES,
    ...ACCEPT_IN_UPGRADES,
    ...CORS_IN_UPGRADES,
    ...FRESHNESS_IN_UPGRADES,
    ...RANGES_IN_UPGRADES,
    ...FILTERS_IN_UPGRADES,
    ...SECURITY_IN_UPGRADES,
    ...ERRORS_IN_UPGRADES,
    ...RESPONSES_IN_UPGRADES,
    ...PATHS_IN_PORTS,
    ...METHODS_IN_PORTS,
    ...ACCEPT_IN_PORTS,
    ...CORS_IN_PORTS,
    ...FRESHNESS_IN_PORTS,
    ...RANGES_IN_PORTS,
    ...ERRORS_IN_PORTS,
  ].map(guarded),
];
