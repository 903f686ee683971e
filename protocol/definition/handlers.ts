import { z } from "zod";
import { asyncResult, callback } from "./actions";
import { choice, epochMilliseconds, methods, milliseconds, name, optional, statusCode, texts } from "./basics";

export const corsFields = {
  origins: optional(texts, "Allowed origins; all by default."),
  methods: optional(methods, "Allowed methods; by default the handler's own, or else GET, HEAD and POST."),
  headers: optional(texts, "Allowed request headers; all by default."),
  exposedHeaders: optional(texts, "Response headers that scripts may read."),
  credentials: optional(z.boolean(), "Whether credentials are allowed."),
  maxAge: optional(z.int().min(0), "Seconds for which a preflight may be cached; 1800 by default."),
};
const corsPolicy = z.strictObject(corsFields);
export type CorsPolicy = z.infer<typeof corsPolicy>;

const conditions = {
  methods: optional(methods, "The HTTP methods that it takes; any, if left out."),
  params: optional(texts, "Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`."),
  headers: optional(texts, "Conditions on headers, in the same four forms."),
  consumes: optional(texts, "Media types of request that it takes."),
  produces: optional(texts, "Media types that it answers in."),
};

const argument = z.strictObject({
  name,
  from: choice({
    path: "The path variable of this name.",
    parameter: "The query or form parameter of this name.",
    header: "The header of this name.",
    cookie: "The cookie of this name.",
    body: "The request's body.",
    model: "An object in the model, with the parameters bound onto it.",
    unmarked: "Nothing says where it comes from.",
  }),
  type: optional(
    choice({
      integer: "A 32-bit whole number, or nothing.",
      boolean: "True, false or nothing.",
      list: "A list of texts.",
      map: "A map, as read from JSON.",
      profile: "An object of a type named Profile, with `name` (text), `age` (integer) and `role` (text).",
      request: "The request.",
      response: "The response.",
      session: "The session.",
      locale: "The locale; observed as its language tag.",
      model: "The model.",
    }),
    "The declared type, if not text.",
  ),
  optional: optional(z.boolean(), "The value may be missing."),
  default: optional(z.string(), "The text that stands in for a missing value."),
});
export type Argument = z.infer<typeof argument>;

const responseStatus = optional(
  z.strictObject({ code: statusCode, reason: optional(z.string(), "Sends the status as an error.") }),
  "A status declared on the method.",
);
const controller = optional(name, "The entry of `controllers` that it belongs to.");

export const handler = z
  .strictObject({
    name,
    paths: texts,
    ...conditions,
    script: callback("Recorded as `handle`. A script that returns no value has taken the response."),
    kind: optional(
      choice({
        controller: "Is given request and response, and returns a model-and-view or nothing.",
        requestHandler: "Is given request and response, and returns nothing.",
        servlet: "A plain servlet, called by the dispatcher.",
        custom: "An object that no built-in handler adapter supports.",
      }),
      "What it is, if not a method handler. These kinds take no conditions, and are mapped by component name unless they have a `mapping`.",
    ),
    mapping: optional(name, "The table mapping that lists it."),
    create: callback("Called when the component is first needed."),
    lastModified: optional(
      epochMilliseconds,
      "A `controller` reports this time (-1: unknown), in the call `lastModified`.",
    ),
    controller,
    arguments: optional(z.array(argument), "The method's arguments."),
    responseStatus,
    cors: optional(corsPolicy, "Its own CORS configuration."),
    private: optional(z.boolean(), "The method is private. Needs the capability `jvm`."),
  })
  .describe("Handles requests for its `paths`. It records the call `handle`, with or without a script.");
export type Handler = z.infer<typeof handler>;

export const controllerGroup = z
  .strictObject({
    name,
    path: optional(z.string(), "A prefix for its handlers' paths."),
    ...conditions,
    sessionAttributes: optional(texts, "Model entries that it keeps in the session."),
    unmarked: optional(z.boolean(), "It is a component, but is not marked as a controller."),
    advice: optional(z.boolean(), "Its members apply to every controller, in the order of this list."),
  })
  .describe(
    "Groups method handlers with their exception handlers, model methods and binders. Handlers that name no controller share one; other members that name none share one advice, which comes last.",
  );
export type Controller = z.infer<typeof controllerGroup>;

export const exceptionHandler = z
  .strictObject({ name, catches: name, controller, responseStatus, script: callback("Recorded as `handle`.") })
  .describe(
    "A method that answers for errors of the type `catches`: a thrown error's name, a built-in kind, or `any`. Its argument `error` is the error recorded.",
  );
export type ExceptionHandler = z.infer<typeof exceptionHandler>;

export const modelMethod = z
  .strictObject({ name, attribute: name, value: z.string(), controller })
  .describe("Supplies the model's entry `attribute` before a handler runs. It records the call `supply`.");

export const binder = z
  .strictObject({ name, disallows: texts, controller })
  .describe("A binder initialiser that sets the list of fields that may not be bound.");

export const argumentResolver = z
  .strictObject({ name, argument: name, value: z.string() })
  .describe("Supplies the text `value` for any argument called `argument`. It records the call `resolveArgument`.");

export const returnValueHandler = z
  .strictObject({
    name,
    supports: choice({ receipt: "Receipt objects.", number: "Numbers.", text: "Texts." }),
    script: callback("Recorded as `handleReturnValue`."),
  })
  .describe("Claims return values of one type, runs its script, and marks the request as handled.");

const timing = {
  timeout: optional(milliseconds, "Its own timeout."),
  timeoutResult: optional(asyncResult, "The result to use at a timeout."),
};

export const task = z
  .strictObject({ name, script: callback("Recorded as `run`."), ...timing })
  .describe("Work that runs apart from the request's thread. A trace is not settled while one runs.");
export type Task = z.infer<typeof task>;

export const deferredResult = z
  .strictObject({ name, ...timing })
  .describe("A result that some script sets with `complete`. The application has one object for each entry.");
