import { type Container, createContainer, declareDispatcher, type Filter } from "../../reference-impl";
import { registrySource } from "./concepts/registries";
import { currentRequest } from "./stage";
import type { Stage } from "./translation";

const TRACK_CURRENT_REQUEST: Filter = {
  dispatches: ["request", "include", "forward", "async", "error"],
  run: (request, _response, next) => currentRequest.run(request, next, request),
};

export function buildApplication(stage: Stage, contextPath: string): Container {
  const { profile, definition } = stage;
  const { dispatcherPath } = definition.settings ?? {};
  stage.dispatcher = declareDispatcher(registrySource(stage), {
    // Unless a definition asks otherwise, a refusal has to come when the application is created.
    loadOnStartup: true,
    ...definition.settings,
    ...stage.gather("settings"),
    profile,
  });
  const { servlets, filters = [], ...options } = stage.gather("container");
  return createContainer({
    ...options,
    contextPath,
    profile,
    servlets: { [dispatcherPath ? `${dispatcherPath}/*` : "/"]: stage.dispatcher, ...servlets },
    filters: [TRACK_CURRENT_REQUEST, ...filters],
    // Scenarios fail on purpose all the time.
    onError: () => {},
  });
}
