import { z } from "zod";
import { callback } from "./actions";
import { choice, methods, name, optional, textMap, texts } from "./basics";

const registered = {
  name,
  registry: optional(
    choice({ parent: "In the parent registry.", refreshed: "In the dispatcher's own, but only after a `refresh`." }),
    "Where it is registered, if not in the dispatcher's own registry.",
  ),
};
const ordered = { ...registered, order: optional(z.int(), "Lower comes first; without one, it comes last.") };
export type Registered = z.infer<z.ZodObject<typeof ordered>>;

export const mapping = z
  .strictObject({
    ...ordered,
    kind: choice({
      annotation: "Maps the method handlers.",
      table: "Maps the handlers that name it, which it holds by component name.",
      componentName: "Maps handlers of other kinds that name no mapping: their paths are their component names.",
    }),
    getHandler: callback("When it is asked for a handler."),
    defaultHandler: optional(name, "The handler for all that it does not match."),
    lazy: optional(z.boolean(), "A table looks a handler's name up at the request, not at start-up."),
  })
  .describe("A handler mapping.");
export type Mapping = z.infer<typeof mapping>;

export const handlerAdapter = z
  .strictObject({
    ...ordered,
    kind: choice({
      method: "The built-in one for method handlers.",
      controller: "The built-in one for the kind `controller`.",
      requestHandler: "The built-in one for the kind `requestHandler`.",
      servlet: "The built-in one for the kind `servlet`.",
      custom: "Runs its own script in place of the handlers that it `supports`.",
    }),
    supports: optional(texts, "The names of the handlers that a custom one supports."),
    script: callback("A custom one's work, recorded as `handle`."),
  })
  .describe("A handler adapter.");

export const exceptionResolver = z
  .strictObject({
    ...ordered,
    kind: optional(
      choice({
        exceptionHandlers: "The built-in one that calls exception handlers.",
        declaredStatus: "The built-in one for errors that declare a status.",
        standard: "The built-in one for the framework's own errors.",
      }),
      "A built-in one, in place of a scripted one.",
    ),
    resolveException: callback("Answers by returning `view`, `model` or `handled`; otherwise it passes."),
  })
  .describe("An exception resolver.");

export const view = z
  .strictObject({ name, render: callback("Renders."), attributes: optional(textMap, "Its static attributes.") })
  .describe(
    "A view. If the application has no `viewResolvers`, these are found by name ahead of the default resolver.",
  );

export const viewResolver = z
  .strictObject({
    ...ordered,
    kind: choice({
      named: "Knows the entries of `views` that it lists.",
      resource: "Resolves every name to a path in the application, and knows `redirect:` and `forward:`.",
    }),
    views: optional(texts, "The views that a named one knows."),
    resolveView: callback("When it is asked for a view."),
    prefix: optional(z.string(), "What a resource one puts before the name."),
    suffix: optional(z.string(), "What it puts after."),
  })
  .describe("A view resolver.");

export const viewNameTranslator = z
  .strictObject({
    ...registered,
    prefix: optional(z.string(), "Goes before the name."),
    suffix: optional(z.string(), "Goes after the name."),
    translate: callback("Replaces the built-in rule: the name is the `view` returned, or none."),
  })
  .describe("Supplies a view name where there is none. Its well-known name is `viewNameTranslator`.");

export const multipartResolver = z
  .strictObject({
    ...registered,
    resolveMultipart: callback("Before it parses."),
    cleanupMultipart: callback("Before it cleans up."),
    strict: optional(z.boolean(), "It takes only `multipart/form-data`."),
    lazy: optional(z.boolean(), "It parses when a part is first read."),
    methods: optional(methods, "It takes only these methods."),
    maxFileSize: optional(z.int().positive(), "The most bytes in one file."),
  })
  .describe("Parses uploads. Its well-known name is `multipartResolver`.");

export const localeResolver = z
  .strictObject({ ...registered, locale: name })
  .describe(
    "Answers `locale` until `changeLocale` stores another in the session. Its well-known name is `localeResolver`.",
  );

export const themeResolver = z
  .strictObject({ ...registered, theme: name })
  .describe("Always answers `theme`. Its well-known name is `themeResolver`.");

export const flashManager = z
  .strictObject({
    ...registered,
    lifetime: optional(z.int(), "Seconds until flash expires; below zero, it is born expired."),
  })
  .describe("Keeps flash attributes in the session. Its well-known name is `flashMapManager`.");
