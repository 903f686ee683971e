import type { Explanation } from "../explanation";
import { BODIES } from "./bodies";
import { CONTENT_TYPES } from "./content-types";
import { COOKIES } from "./cookies";
import { FIELDS } from "./fields";
import { FORMS } from "./forms";
import { JSON_READING } from "./json";
import { PARAMETERS } from "./parameters";
import { SPELLINGS } from "./spellings";
import { UPLOADS } from "./uploads";
import { VALIDATION } from "./validation";
import { VERSIONS } from "./versions";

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
];
