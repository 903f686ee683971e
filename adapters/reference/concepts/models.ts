import * as library from "../../../reference-impl";
import { needed } from "../support";
import type { Translation } from "../translation";
import { membersOf } from "./controllers";

export default {
  controller: (stage, described) => ({
    sessionAttributes: described?.sessionAttributes,
    modelMethods: membersOf(stage.all("modelMethods"), described).map(({ name, attribute, value, supply = [] }) => ({
      attribute,
      async supply({ request }) {
        await stage.run({ actor: name, request }, "supply", supply);
        return value;
      },
    })),
  }),
  returns: {
    model: {
      value: ({ entries }) => new Map(Object.entries(entries)),
      modelAndView: ({ entries }) => new library.ModelAndView(undefined, Object.entries(entries)),
    },
  },
  effects: {
    completeSession: (_action, { invocation }) =>
      Object.assign(needed(invocation, "session status"), { sessionComplete: true }),
  },
  observations: { modelAttribute: ({ model }, name) => model?.get(name) },
} satisfies Translation<"models">;
