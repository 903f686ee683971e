import type { Filter } from "../../protocol";
import * as library from "../../reference-impl";
import { argumentResolversOf, reportedTime, returnValueHandlersOf, scriptedServlet } from "./handlers";
import { asyncInterceptor, executor } from "./interceptors";
import { buildRegistry, multipartResolver } from "./registry";
import { run, runWriting } from "./script";
import { currentRequest, type Stage } from "./stage";

function contextOf(
  kind: Filter["binds"],
  request: library.Request,
  response: library.Response,
): library.ScopedAttributes {
  const ordinary = new library.RequestContext(request, response);
  if (kind === "ordinary") return ordinary;
  const { get, set, delete: remove, onDestroy } = ordinary;
  return {
    get: get.bind(ordinary),
    set: set.bind(ordinary),
    delete: remove.bind(ordinary),
    onDestroy: onDestroy.bind(ordinary),
  };
}

function filter(stage: Stage, described: Filter): library.Filter {
  const { name: actor, dispatches, binds, locale, user } = described;
  const resolver =
    described.multipartResolver &&
    multipartResolver(stage, stage.find("multipartResolvers", described.multipartResolver));
  const around: library.Filter["run"] = async (request, response, next) => {
    const call = { actor, request, response };
    if ((await runWriting(stage, call, "before", described.before))?.do === "refuse") return;
    const passed = user ? request.with({ user }) : request;
    try {
      await (resolver ? library.multipartFilter(resolver).run(passed, response, next) : next(passed));
    } catch (error) {
      await run(stage, { ...call, error }, "after", described.after);
      throw error;
    }
    await runWriting(stage, call, "after", described.after);
  };
  return {
    dispatches,
    run(request, response, next) {
      const binding = {
        ...(binds && { context: stage.named(actor, contextOf(binds, request, response)) }),
        ...(locale && { locale: () => locale }),
      };
      return library.withBinding(binding, () => around(request, response, next));
    },
  };
}

function factsOf(entry: library.LogEntry): Record<string, unknown> {
  switch (entry.fact) {
    case "request":
      return {
        request: `${entry.method} ${entry.url}`,
        parameters: typeof entry.parameters === "object" ? "shown" : (entry.parameters ?? null),
      };
    case "handler":
    case "view":
      return entry.name ? { [entry.fact]: entry.name } : {};
    case "status":
      return { status: entry.status };
    case "ignored":
      return {};
    default:
      return { [entry.fact]: true };
  }
}

function debugLog(stage: Stage): library.Settings["log"] {
  const listeners = stage.all("listeners").filter(({ logs }) => logs);
  if (listeners.length === 0) return undefined;
  return (entry) => {
    for (const { name: actor } of listeners) {
      for (const [name, value] of Object.entries(factsOf(entry)))
        stage.record({ actor }, "observe", { what: "log", name, value });
    }
  };
}

const forEachMethod = (methods: string[], servlet: library.Servlet): Record<string, library.Servlet> =>
  Object.fromEntries(methods.map((method) => [method, servlet]));

function buildDispatcher(stage: Stage): library.Dispatcher {
  const [takeover] = stage.all("takeovers");
  const [pool] = stage.all("executors");
  return library.createDispatcher(() => buildRegistry(stage, stage.dispatcher !== undefined), {
    ...stage.definition.settings,
    profile: stage.profile,
    cors: stage.definition.cors,
    takeover: takeover && {
      name: takeover.name,
      methods: forEachMethod(takeover.methods, scriptedServlet(stage, takeover.name, takeover.script)),
    },
    argumentResolvers: argumentResolversOf(stage),
    returnValueHandlers: returnValueHandlersOf(stage),
    asyncInterceptors: stage.all("asyncInterceptors").map((described) => asyncInterceptor(stage, described)),
    executor: pool && executor(stage, pool),
    log: debugLog(stage),
  });
}

const TRACK_CURRENT_REQUEST: library.Filter = {
  dispatches: ["request", "include", "forward", "async", "error"],
  run: (request, _response, next) => currentRequest.run(request, next, request),
};

export function buildContainer(stage: Stage, contextPath: string): library.Container {
  const { allowTrace, dispatcherPath } = stage.definition.settings ?? {};
  stage.dispatcher = buildDispatcher(stage);
  const plainServlets = stage.all("servlets").map(({ name, path, methods, script, lastModified }) => [
    path,
    library.plainServlet({
      methods: forEachMethod(methods, scriptedServlet(stage, name, script)),
      lastModified: reportedTime(stage, name, lastModified),
    }),
  ]);
  return library.createContainer({
    contextPath,
    allowTrace,
    profile: stage.profile,
    servlets: {
      [dispatcherPath ? `${dispatcherPath}/*` : "/"]: stage.dispatcher,
      ...Object.fromEntries(plainServlets),
    },
    filters: [TRACK_CURRENT_REQUEST, ...stage.all("filters").map((described) => filter(stage, described))],
    errorPages: stage.definition.errorPages,
    sessionListeners: stage.all("listeners").map(
      ({ name: actor, sessionStored }) =>
        () =>
          void run(stage, { actor }, "sessionStored", sessionStored),
    ),
    // Scenarios fail on purpose all the time.
    onError: () => {},
  });
}
