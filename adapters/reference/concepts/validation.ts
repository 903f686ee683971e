import { z } from "zod";
import type { ComponentOf } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";
import { membersOf } from "./controllers";

export const NOT_BLANK = z.string().regex(/[^\0- ]/);

const validator =
  (stage: Stage, { name: actor, rejects }: ComponentOf<"validators">): library.Validator =>
  (value) => {
    stage.record({ actor }, "validate");
    return Object(value).item === rejects ? [{ field: "item", message: "is not on offer" }] : [];
  };

export default {
  route: (_stage, { notBlank }) => (notBlank ? { returns: NOT_BLANK } : {}),
  controller: (stage, described) => ({
    validated: described?.validated,
    validators: membersOf(stage.all("validators"), described)
      .filter(({ name }) => described || name !== stage.definition.settings?.globalValidator)
      .map((each) => validator(stage, each)),
  }),
  settings(stage) {
    const name = stage.definition.settings?.globalValidator;
    return name === undefined ? {} : { globalValidator: validator(stage, stage.find("validators", name)) };
  },
} satisfies Translation<"validation">;
