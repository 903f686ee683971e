import { z } from "zod";
import { attributeValue, choice, epochMilliseconds, name, optional, path, statusCode, textMap } from "./basics";
import { observable } from "./observations";

function action<const Verb extends string, Fields extends z.ZodRawShape>(
  verb: Verb,
  description: string,
  fields: Fields,
): z.ZodObject<{ do: z.ZodLiteral<Verb> } & Fields, z.core.$strict> {
  return z.strictObject({ do: z.literal(verb), ...fields }).describe(description);
}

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

const body = action("body", "Returns `text` as the body. A callback with no return value writes it.", {
  text: z.string(),
});
const view = action("view", "Returns the name of a view. In postHandle, replaces the view's name.", {
  name: z.string(),
  status: optional(statusCode, "Returns a model-and-view with this status."),
  model: optional(textMap, "Returns a model-and-view with this model."),
});
const entity = action("entity", "Returns a response entity: `status` with headers and body.", {
  status: statusCode,
  headers: optional(textMap, "The entity's headers."),
  text: optional(z.string(), "The entity's body."),
});
const raise = action("throw", "Throws the error named `error`: an ordinary one, unless `errors` describes it.", {
  error: name,
});

export const asyncResult = z.discriminatedUnion("do", [body, view, entity, raise]).meta({ id: "AsyncResult" });
export type AsyncResult = z.infer<typeof asyncResult>;

/** Actions that end a script with a value. */
const returns = [
  body,
  view,
  entity,
  action("data", "Returns `fields` as an object for the converters to write as the body.", { fields: textMap }),
  action("viewObject", "Returns the view `name` itself, not its name.", { name }),
  action("model", "Returns `entries` as a model with no view.", { entries: textMap }),
  action("value", "Returns a value that means nothing to the framework.", {
    type: choice({ receipt: "An object of a type named Receipt, observed as `receipt`.", number: "The number 42." }),
  }),
  action("nothing", "Returns nothing, from a handler that has not taken the response.", {}),
  action("handled", "An exception resolver's empty answer: dealt with, nothing to render.", {}),
  action("refuse", "A preHandle or a filter ends the request here.", {}),
  action("task", "Returns the task `name`, for the framework to run.", { name }),
  action("deferred", "Returns the deferred result `name`.", { name }),
] as const;

const effects = [
  action("status", "Sets the status.", { code: statusCode }),
  action("header", "Sets a response header.", { name, value: z.string() }),
  action("write", "Writes `text` to the response, without committing it.", { text: z.string() }),
  action("flush", "Commits the response.", {}),
  action("sendError", "Asks the container to answer with an error.", { code: statusCode }),
  action("redirect", "Redirects straight on the response, to a path in the application.", { path }),
  action("include", "Includes the output of a path in the application.", { path }),
  action("forward", "Forwards to a path in the application.", { path }),
  action("checkNotModified", "Checks the request's preconditions, and ends the script if that settled it.", {
    etag: optional(z.string(), "The resource's entity tag."),
    lastModified: optional(epochMilliseconds, "The resource's modification time."),
  }),
  action("setAttribute", "Sets an attribute. A list is a mutable value.", {
    name,
    value: attributeValue,
    scope: optional(scope, WHERE),
  }),
  action("removeAttribute", "Removes an attribute.", { name, scope: optional(choice(sharedScopes), WHERE) }),
  action("invalidateSession", "Ends the session.", {}),
  action("completeSession", "Marks the controller's session attributes as finished with.", {}),
  action("changeLocale", "Tells the request's locale resolver to use `locale` from now on.", { locale: name }),
  action("clearView", "In postHandle, clears the model-and-view.", {}),
  action("onDestroy", "Registers a destruction callback, which records the call `destroy` for the actor `name`.", {
    name,
    on: choice({ context: "On the current context's request scope.", handler: "On the handler's own web request." }),
  }),
  action("keepContext", "Keeps the current request context, for `keptAttribute` to use later.", {}),
  action("wait", "Waits, and can't be interrupted, until `signal` is given or the application is deleted.", {
    signal: name,
  }),
  action("spawn", "Runs the task `name` on a child thread or task, and waits for it.", { name }),
  action("complete", "Sets the deferred result `name`. A `throw` sets it to that error.", {
    name,
    result: asyncResult,
  }),
  action("refresh", "Refreshes the dispatcher's registry of components.", {}),
  action("observe", "Records the call `observe`, with `what`, `name` and the `value` found (null for nothing).", {
    what: observable,
    name: optional(z.string(), "Which one, for the observations that need it."),
  }),
  raise,
] as const;

export const actionSchema = z.discriminatedUnion("do", [...returns, ...effects]).meta({ id: "Action" });
export type Action = z.infer<typeof actionSchema>;
export type ActionOf<Verb extends Action["do"]> = Extract<Action, { do: Verb }>;
export type ReturnAction = z.infer<(typeof returns)[number]>;

export const script = z.array(actionSchema);
export type Script = Action[];

const RETURN_VERBS: ReadonlySet<string> = new Set(returns.map((schema) => schema.shape.do.value));

export function isReturn(candidate: Action): candidate is ReturnAction {
  return RETURN_VERBS.has(candidate.do);
}

/** A callback exists, and is recorded under the field's name, only if it has a script. */
export function callback(description: string): z.ZodOptional<typeof script> {
  return optional(script, description);
}
