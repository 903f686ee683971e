import type { Argument } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Translation } from "../translation";
import { membersOf } from "./controllers";

const PROFILE: library.ObjectType = { name: "profile", fields: { name: "text", age: "integer", role: "text" } };

const argument = ({ from, type, ...rest }: Argument): library.Argument => ({
  ...rest,
  from: from === "unmarked" ? undefined : from,
  type: type === "profile" ? PROFILE : type,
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
    argument: ({ invocation }, name) =>
      invocation?.args[name] === invocation?.model ? "model" : invocation?.args[name],
  },
} satisfies Translation<"arguments">;
