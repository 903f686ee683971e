export { buildUrl, type UrlBase } from "./built-urls";
export { type NamedViewOptions, namedViewResolver } from "./named-views";
export { negotiatingViewResolver } from "./negotiated-views";
export { RedirectView } from "./redirect-view";
export { ResourceView, resourceViewResolver } from "./resource-view";
export { type ViewControllerOptions, viewController } from "./view-controller";
export { pathToViewName } from "./view-names";
