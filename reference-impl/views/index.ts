export { type NamedViewOptions, namedViewResolver } from "./named-views";
export { negotiatingViewResolver } from "./negotiated-views";
export { RedirectView } from "./redirect-view";
export { ResourceView, resourceViewResolver } from "./resource-view";
export { pathToViewName } from "./view-names";
