import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  container: ({ definition }) => ({ errorPages: definition.errorPages }),
  observations: {
    errorAttribute: ({ request }, name) =>
      library.ERROR_ATTRIBUTES.get(request)?.[name as keyof library.ErrorAttributes],
  },
} satisfies Translation<"errorPages">;
