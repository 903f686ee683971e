import { PLAIN } from "../../probes/probe";
import { isPort, mayBePort, mayCross } from "../dispatch/platforms";
import { isOf } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { BODIES } from "./bodies";
import { CONTENT_TYPES } from "./content-types";
import { COOKIES } from "./cookies";
import { goes, writeAgain } from "./evidence";
import { FIELDS } from "./fields";
import { FORMS } from "./forms";
import { JSON_READING } from "./json";
import { PARAMETERS } from "./parameters";
import { SPELLINGS } from "./spellings";
import { UPLOADS } from "./uploads";
import { VALIDATION } from "./validation";
import { VERSIONS } from "./versions";

/** The probe's status changes as that of any second write does, so its own fault has nothing to do with it. */
function goesAsAnyWrite(sighting: Sighting): boolean {
  const again = writeAgain(sighting);
  return (
    sighting.change.of === "status" && !isOf(sighting, PLAIN) && goes(again, sighting.old.status, sighting.new.status)
  );
}

/**
 * A team may make by hand the very change that a release or a port makes, and what the builds run on tells them apart.
 * A port may make the change of a release, whose rule then holds for it too.
 */
function guarded(explanation: Explanation): Explanation {
  const { note, fits } = explanation;
  const mayApply = (sighting: Sighting): boolean =>
    note ? mayCross(sighting, note[0]) || isPort(sighting) : mayBePort(sighting);
  return { ...explanation, fits: (sighting) => fits(sighting) && mayApply(sighting) && !goesAsAnyWrite(sighting) };
}

export const EXPLANATIONS_OF_INPUT: Explanation[] = [
  ...PARAMETERS,
  ...SPELLINGS,
  ...FIELDS,
  ...COOKIES,
  ...FORMS,
  ...CONTENT_TYPES,
  ...JSON_READING,
  ...BODIES,
  ...VALIDATION,
  ...UPLOADS,
  ...VERSIONS,
].map(guarded);
