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

export const KINDS_OF_INPUT: ProbeKind[] = [
  ...PARAMETERS,
  ...SPELLINGS,
  ...FIELDS,
  ...COOKIES,
  ...FORMS,
  ...CONTENT_TYPES,
  ...BODIES,
  ...MEMBERS,
  ...UPLOADS,
  ...VERSIONS,
];
