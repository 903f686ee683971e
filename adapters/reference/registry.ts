import type { ComponentOf, Registered as Described, Mapping } from "../../protocol";
import * as library from "../../reference-impl";
import { controllersOf, handlerComponentsOf, routesOf } from "./handlers";
import { interceptorsOf } from "./interceptors";
import { interfaceResult } from "./return-values";
import { run, runWriting } from "./script";
import type { Stage } from "./stage";
import { usualViewResolvers, viewNameTranslator, viewResolver } from "./views";

function mapping(
  stage: Stage,
  { name, kind, defaultHandler, lazy, getHandler }: Mapping,
): library.Factory<library.HandlerMapping> {
  const options = { defaultHandler, interceptors: interceptorsOf(stage, name) };
  const listed = stage.all("handlers").filter((handler) => handler.mapping === name);
  const table = listed.flatMap((handler) => handler.paths.map((path): [string, string] => [path, handler.name]));
  const create = {
    annotation: library.annotationMapping(options),
    componentName: library.componentNameMapping(options),
    table: library.tableMapping({ ...options, table, lazy }),
  }[kind];
  return (setup) => {
    const real = create(setup);
    return {
      ...real,
      find: (request) => run(stage, { actor: name, request }, "getHandler", getHandler).then(() => real.find(request)),
    };
  };
}

const ADAPTERS = {
  method: library.methodAdapter,
  controller: library.controllerAdapter,
  requestHandler: library.requestHandlerAdapter,
  servlet: library.servletAdapter,
};

function handlerAdapter(
  stage: Stage,
  { name: actor, kind, supports = [], script = [] }: ComponentOf<"handlerAdapters">,
): library.Factory<library.HandlerAdapter> {
  if (kind !== "custom") return ADAPTERS[kind];
  return () => ({
    supports: ({ name = "built-in" }) => supports.includes(name),
    handle: async (dispatch, handler) =>
      interfaceResult(stage, await runWriting(stage, { actor, ...dispatch, handler }, "handle", script)),
  });
}

const RESOLVERS = {
  exceptionHandlers: library.exceptionHandlerResolver,
  declaredStatus: library.declaredStatusResolver,
  standard: library.standardResolver,
};

function exceptionResolver(
  stage: Stage,
  { name: actor, kind, resolveException }: ComponentOf<"exceptionResolvers">,
): library.Factory<library.ExceptionResolver> {
  if (kind) return RESOLVERS[kind];
  return () => async (dispatch, error, handler) =>
    interfaceResult(
      stage,
      await runWriting(stage, { actor, ...dispatch, error, handler }, "resolveException", resolveException),
    );
}

export function multipartResolver(
  stage: Stage,
  described: ComponentOf<"multipartResolvers">,
): library.MultipartResolver {
  const real = library.multipartResolver(described);
  const before = (callback: "resolveMultipart" | "cleanupMultipart", request: library.Request) =>
    run(stage, { actor: described.name, request }, callback, described[callback]);
  return {
    accepts: real.accepts,
    resolve: (request) => before("resolveMultipart", request).then(() => real.resolve(request)),
    cleanUp: (request) => before("cleanupMultipart", request).then(() => real.cleanUp(request)),
  };
}

function strategiesIn(stage: Stage, places: Described["registry"][]): library.Registry {
  const register = <D extends Described, T extends object>(
    all: D[],
    factory: (described: D) => library.Factory<T>,
  ): library.Registered<T>[] =>
    all
      .filter(({ registry }) => places.includes(registry))
      .map((described) => ({
        ...described,
        create: (setup) => stage.named(described.name, factory(described)(setup)),
      }));
  return {
    mappings: register(stage.all("mappings"), (described) => mapping(stage, described)),
    handlerAdapters: register(stage.all("handlerAdapters"), (described) => handlerAdapter(stage, described)),
    exceptionResolvers: register(stage.all("exceptionResolvers"), (described) => exceptionResolver(stage, described)),
    viewResolvers: register(stage.all("viewResolvers"), (described) => viewResolver(stage, described)),
    viewNameTranslators: register(
      stage.all("viewNameTranslators"),
      (described) => () => viewNameTranslator(stage, described),
    ),
    multipartResolvers: register(
      stage.all("multipartResolvers"),
      (described) => () => multipartResolver(stage, described),
    ),
    localeResolvers: register(
      stage.all("localeResolvers"),
      ({ locale }) =>
        () =>
          library.sessionLocaleResolver(locale),
    ),
    themeResolvers: register(
      stage.all("themeResolvers"),
      ({ theme }) =>
        () =>
        () =>
          theme,
    ),
    flashManagers: register(stage.all("flashManagers"), (described) => () => library.sessionFlashManager(described)),
  };
}

/** The definition's components. Which of them are used, and in what order, is up to the library. */
export function buildRegistry(stage: Stage, refreshed: boolean): library.Registry {
  const own = strategiesIn(stage, refreshed ? [undefined, "refreshed"] : [undefined]);
  return {
    ...own,
    parent: strategiesIn(stage, ["parent"]),
    viewResolvers: [...(own.viewResolvers ?? []), ...usualViewResolvers(stage)],
    routes: routesOf(stage),
    controllers: controllersOf(stage),
    handlers: handlerComponentsOf(stage),
    interceptors: interceptorsOf(stage),
    listeners: stage.all("listeners").map(
      ({ name: actor, requestHandled }) =>
        (event) =>
          run(stage, { actor, event, error: event.failure }, "requestHandled", requestHandled),
    ),
  };
}
