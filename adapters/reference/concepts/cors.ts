import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  settings: ({ definition }) => ({ cors: definition.cors }),
  filter: (_stage, { cors }) => ({ builtIn: cors && library.corsFilter(cors) }),
  controller: (_stage, described) => ({ cors: described?.cors }),
  route: (_stage, { cors }) => ({ cors }),
} satisfies Translation<"cors">;
