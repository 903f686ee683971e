import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  settings: ({ definition }) => ({ cors: definition.cors }),
  filter: ({ profile }, { cors }) => ({ builtIn: cors && library.corsFilter(cors, library.BEHAVIOURS[profile]) }),
  route: (_stage, { cors }) => ({ cors }),
} satisfies Translation<"cors">;
