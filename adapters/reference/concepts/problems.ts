import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  returns: { problem: { value: ({ status, detail, properties }) => new library.Problem(status, detail, properties) } },
  lacks: ({ hasProblemDetails }) =>
    hasProblemDetails ? [] : ["do.problem", "do.problem.properties", "errors.problem", "settings.problemDetails"],
} satisfies Translation<"problems">;
