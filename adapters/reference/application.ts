import { type Container, createApplication, type Filter } from "../../reference-impl";
import { registrySource } from "./concepts/registries";
import { securityFilters } from "./concepts/security";
import { currentRequest } from "./stage";
import type { Stage } from "./translation";

const TRACK_CURRENT_REQUEST: Filter = {
  dispatches: ["request", "include", "forward", "async", "error"],
  run: (request, _response, next) => currentRequest.run(request, next, request),
};

export function buildApplication(stage: Stage, contextPath: string): Container {
  const { profile, setup, definition } = stage;
  const { filters = [], ...container } = stage.gather("container");
  stage.application = createApplication({
    ...definition.settings,
    // The definition has a name here, for which its concept gives the function.
    globalValidator: undefined,
    ...stage.gather("settings"),
    ...container,
    profile,
    setup,
    contextPath,
    configuration: registrySource(stage),
    filters: [TRACK_CURRENT_REQUEST, ...securityFilters(stage), ...filters],
    // Scenarios fail on purpose all the time.
    onError: () => {},
  });
  return stage.application;
}
