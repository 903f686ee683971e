import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  returns: { problem: { value: ({ status, detail }) => new library.Problem(status, detail) } },
  lacks: ({ hasProblemDetails }) =>
    hasProblemDetails ? [] : ["do.problem", "errors.problem", "settings.problemDetails"],
} satisfies Translation<"problems">;
