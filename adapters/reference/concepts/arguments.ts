import type { Argument } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Translation } from "../translation";
import { membersOf } from "./controllers";
import { describeFile } from "./uploads";

const PROFILE: library.ObjectType = { name: "profile", fields: { name: "text", age: "integer", role: "text" } };
const TICKET: library.ObjectType = {
  name: "ticket",
  fields: { priority: "text", from: "text", dueDate: "text", urgent: "boolean" },
};

const argument = ({ from, type, ...rest }: Argument): library.Argument => ({
  ...rest,
  from: from === "unmarked" ? undefined : from,
  type: type === "profile" ? PROFILE : type === "ticket" ? TICKET : type,
});

export default {
  route: (_stage, described) => ({ arguments: described.arguments?.map(argument) }),
  controller: (stage, described) => ({
    binderInitialisers: membersOf(stage.all("binders"), described).map(({ disallows }) => (binder) => {
      binder.disallowed = disallows;
    }),
  }),
  settings: (stage) => ({
    argumentResolvers: stage.all("argumentResolvers").map(({ name: actor, argument: supported, value }) => ({
      supports: ({ name }) => name === supported,
      resolve(_argument, { request }) {
        stage.record({ actor, request }, "resolveArgument");
        return value;
      },
    })),
  }),
  observations: {
    async argument({ invocation, request }, name) {
      const value = invocation?.args[name];
      if (value === invocation?.model) return "model";
      const areFiles = request.state.uploads && Array.isArray(value) && value[0]?.path;
      return areFiles ? Promise.all(value.map(describeFile)) : value;
    },
  },
} satisfies Translation<"arguments">;
