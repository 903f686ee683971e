import type { ProbeKind } from "../probe";
import { BODIES } from "./bodies";
import { CONTENT_TYPES } from "./content-types";
import { COOKIES } from "./cookies";
import { FIELDS } from "./fields";
import { FORMS } from "./forms";
import { MEMBERS } from "./members";
import { PARAMETERS } from "./parameters";
import { SPELLINGS } from "./spellings";
import { UPLOADS } from "./uploads";
import { VERSIONS } from "./versions";

/** Of two equal requests the earlier is kept, so a request that lacks its API version counts as that. */
export const KINDS_OF_INPUT: ProbeKind[] = [
  ...VERSIONS,
  ...PARAMETERS,
  ...SPELLINGS,
  ...FIELDS,
  ...COOKIES,
  ...FORMS,
  ...CONTENT_TYPES,
  ...BODIES,
  ...MEMBERS,
  ...UPLOADS,
];
