// The definitions that stay out of the build, and why.
import { type Definition, type ExceptionHandler, type Handler, isReturn } from "../../protocol";

const actionsIn = ({ handlers = [], exceptionHandlers = [] }: Definition) =>
  [...handlers, ...exceptionHandlers].flatMap(({ script = [] }) => script);

export const completionsIn = (definition: Definition) =>
  actionsIn(definition).filter((action) => action.do === "complete");

export const caughtBy = ({ catches, alsoCatches = [] }: ExceptionHandler): string[] => [catches, ...alsoCatches];

/** The errors that a definition's scripts throw, or that it describes. */
export function errorNamesIn(definition: Definition): string[] {
  const { exceptionHandlers = [], errors = [] } = definition;
  const actions = [...actionsIn(definition), ...completionsIn(definition).map(({ result }) => result)];
  const named = [
    ...actions.flatMap((action) => (action.do === "throw" ? action.error : [])),
    ...errors.flatMap((error) => [error.name, error.extends ?? [], error.cause ?? []].flat()),
    ...exceptionHandlers.flatMap(caughtBy).filter((name) => /^[A-Z]/.test(name)),
  ];
  return [...new Set(named)];
}

export const isAdvice = ({ controllers = [] }: Definition, name: string | undefined): boolean =>
  name === undefined || controllers.some((controller) => controller.name === name && controller.advice);

const usesJson = ({ arguments: declared = [], script = [] }: Handler): boolean =>
  ["data", "decimal"].includes(script.find(isReturn)?.do ?? "") ||
  declared.some(({ from, type }) => from === "body" && type !== undefined);

/** What the adapter can't say in Quarkus's terms. Quarkus is the same in both set-ups: it always has JSON. */
export function whyInexpressible(definition: Definition, hasJsonByDefault: boolean): string | undefined {
  const { handlers = [], exceptionHandlers = [], errors = [], deferredResults = [], settings } = definition;
  if (handlers.some(usesJson) && !(settings?.jsonConverter ?? hasJsonByDefault))
    return "JSON can't be switched off for one application.";
  if (settings?.conversionService === false) return "Quarkus has one way to convert values, which is always on.";
  const futures = deferredResults.filter(({ future }) => future).map(({ name }) => name);
  const awaited = actionsIn(definition).filter((action) => action.do === "deferred" || action.do === "complete");
  if (awaited.some(({ name }) => !futures.includes(name))) return "Quarkus has futures, and no DeferredResult.";
  if (errors.some((error) => error.carries && (error.extends || error.category)))
    return "An error that carries a status is a ResponseStatusException, so it can have no other parent.";
  if (handlers.some(({ controller }) => controller && isAdvice(definition, controller)))
    return "All applications share one advice class, so it can have no handler of one of them.";
  const types = [...handlers, ...(definition.controllers ?? [])].flatMap(({ consumes = [], produces = [] }) => [
    ...consumes,
    ...produces,
  ]);
  if (types.some((type) => !type.includes("/")))
    return "A malformed media type would keep every application from starting.";
  const own = errorNamesIn(definition);
  const wide = exceptionHandlers.filter((handler) => caughtBy(handler).some((name) => !own.includes(name)));
  if (wide.flatMap(caughtBy).some((name) => name !== "any" && !own.includes(name)))
    return "Quarkus raises none of Spring's own errors.";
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
  if (
    declared.some(
      ({ from, type = "" }) =>
        from !== "body" && ["profile", "ticket", "order", "stock", "parcel", "basket"].includes(type),
    )
  )
    return "An argument of a type that nothing converts fails the build.";
  const endpoints = handlers.flatMap((handler) => endpointsOf(handler, definition));
  if (new Set(endpoints).size < endpoints.length)
    return "Two mappings with one path, method and media type fail the build.";
  const shared = exceptionHandlers.some(({ controller }) => !controller) ? 1 : 0;
  if (controllers.filter(({ advice }) => advice).length + shared > 1) return "A second advice class fails the build.";
  const answered = [
    ...exceptionHandlers.filter(({ controller }) => isAdvice(definition, controller)).flatMap(caughtBy),
    ...errors.filter(({ status }) => status).map(({ name }) => name),
  ];
  if (new Set(answered).size < answered.length)
    return "Two answers for one error, such as an advice and a declared status, fail the build.";
  return undefined;
}
