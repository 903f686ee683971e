// The definitions that stay out of the build, and why.
import { type Definition, type Handler, isReturn } from "../../protocol";

/** The errors that a definition's scripts throw, or that it describes. */
export function errorNamesIn({ handlers = [], exceptionHandlers = [], errors = [] }: Definition): string[] {
  const actions = [...handlers, ...exceptionHandlers].flatMap(({ script = [] }) => script);
  const named = [
    ...actions.flatMap((action) => (action.do === "throw" ? action.error : [])),
    ...errors.flatMap((error) => [error.name, error.extends ?? [], error.cause ?? []].flat()),
    ...exceptionHandlers.map(({ catches }) => catches).filter((name) => /^[A-Z]/.test(name)),
  ];
  return [...new Set(named)];
}

export const isAdvice = ({ controllers = [] }: Definition, name: string | undefined): boolean =>
  name === undefined || controllers.some((controller) => controller.name === name && controller.advice);

const usesJson = ({ arguments: declared = [], script = [] }: Handler): boolean =>
  script.find(isReturn)?.do === "data" || declared.some(({ from, type }) => from === "body" && type !== undefined);

/** What the adapter can't say in Quarkus's terms. Quarkus is the same in both set-ups: it always has JSON. */
export function whyInexpressible(definition: Definition, hasJsonByDefault: boolean): string | undefined {
  const { handlers = [], exceptionHandlers = [], settings } = definition;
  if (handlers.some(usesJson) && !(settings?.jsonConverter ?? hasJsonByDefault))
    return "JSON can't be switched off for one application.";
  if (handlers.some(({ controller }) => controller && isAdvice(definition, controller)))
    return "All applications share one advice class, so it can have no handler of one of them.";
  const types = [...handlers, ...(definition.controllers ?? [])].flatMap(({ consumes = [], produces = [] }) => [
    ...consumes,
    ...produces,
  ]);
  if (types.some((type) => !type.includes("/")))
    return "A malformed media type would keep every application from starting.";
  const own = errorNamesIn(definition);
  const wide = exceptionHandlers.filter(({ catches }) => !own.includes(catches));
  if (wide.some(({ catches }) => catches !== "any")) return "Quarkus raises none of Spring's own errors.";
  if (wide.some(({ controller }) => isAdvice(definition, controller)))
    return "An advice for any error would answer for the other applications too.";
  return undefined;
}

/** What Quarkus tells two endpoints apart by. */
function endpointsOf({ paths, methods, consumes, produces, controller }: Handler, definition: Definition): string[] {
  const owner = definition.controllers?.find(({ name }) => name === controller);
  const path = `/${owner?.path ?? ""}/${paths[0] ?? ""}/`.replace(/\/+/g, "/");
  return (consumes ?? owner?.consumes ?? ["*"]).flatMap((consumed) =>
    (produces ?? owner?.produces ?? ["*"]).map((produced) =>
      [path, methods?.[0] ?? "GET", consumed, produced].join(" "),
    ),
  );
}

/**
 * One such definition would fail the build for all the others, so it is left out, and reported as refused. The tests
 * show each of these on a build of its own.
 */
export function whyItBreaksTheBuild(definition: Definition): string | undefined {
  const { handlers = [], controllers = [], exceptionHandlers = [], errors = [] } = definition;
  if (handlers.some(({ methods = [] }) => methods.length > 1)) return "A mapping with several methods fails the build.";
  if (handlers.some(({ paths: [path = ""] }) => /\?[^/]*\{|\}[^/]*\?/.test(path)))
    return "A segment with both ? and a variable fails the build.";
  const declared = handlers.flatMap((handler) => handler.arguments ?? []);
  if (declared.some(({ from, type = "" }) => from !== "body" && ["profile", "ticket", "order"].includes(type)))
    return "An argument of a type that nothing converts fails the build.";
  const endpoints = handlers.flatMap((handler) => endpointsOf(handler, definition));
  if (new Set(endpoints).size < endpoints.length)
    return "Two mappings with one path, method and media type fail the build.";
  const shared = exceptionHandlers.some(({ controller }) => !controller) ? 1 : 0;
  if (controllers.filter(({ advice }) => advice).length + shared > 1) return "A second advice class fails the build.";
  const answered = [
    ...exceptionHandlers.filter(({ controller }) => isAdvice(definition, controller)).map(({ catches }) => catches),
    ...errors.filter(({ status }) => status).map(({ name }) => name),
  ];
  if (new Set(answered).size < answered.length)
    return "Two answers for one error, such as an advice and a declared status, fail the build.";
  return undefined;
}
