import type { z } from "zod";
import { attributeValue, choice, name, optional } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

const sharedScopes = {
  session: "The session, which is started if need be.",
  context: "The request, reached through the current context.",
  contextSession: "The session, reached through the current context.",
} as const;
const scope = choice({
  ...sharedScopes,
  model: "The model: the handler's own, or in postHandle the one about to be rendered.",
  redirect: "The handler's redirect attributes, which go into the URL.",
  flash: "The handler's flash attributes.",
  outputFlash: "The request's output flash map.",
  inputFlash: "The request's input flash map.",
});
export type Scope = z.infer<typeof scope>;
const WHERE = "Where the attribute lives, if not on the request.";

export default {
  effects: [
    action(
      "setAttribute",
      "Sets an attribute, in place of an earlier value. Without a scope, all callbacks of this request see it, the outer ones too. A list is a mutable value.",
      {
        name,
        value: attributeValue,
        scope: optional(scope, WHERE),
      },
    ),
    action("removeAttribute", "Removes an attribute.", { name, scope: optional(choice(sharedScopes), WHERE) }),
  ],
  observations: {
    attribute: "The request attribute `name`.",
  },
} satisfies Concept;
