import {
  type Container,
  createBootContainer,
  createContainer,
  declareBootDispatcher,
  declareDispatcher,
  type Filter,
  type Registry,
} from "../../reference-impl";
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
  const settings = {
    // Unless a definition asks otherwise, a refusal has to come when the application is created.
    loadOnStartup: true,
    ...definition.settings,
    ...stage.gather("settings"),
    profile,
  };
  const source = registrySource(stage);
  const inBoot = stage.setup === "boot";
  // Only configurations, which `boot` lacks, make the source anything but a function.
  stage.dispatcher = inBoot
    ? declareBootDispatcher(source as () => Registry, settings)
    : declareDispatcher(source, settings);
  const { servlets, filters = [], ...options } = stage.gather("container");
  return (inBoot ? createBootContainer : createContainer)({
    ...options,
    contextPath,
    ...(inBoot && { dispatcherPath }),
    profile,
    servlets: { [dispatcherPath ? `${dispatcherPath}/*` : "/"]: stage.dispatcher, ...servlets },
    filters: [TRACK_CURRENT_REQUEST, ...filters],
    // Scenarios fail on purpose all the time.
    onError: () => {},
  });
}
