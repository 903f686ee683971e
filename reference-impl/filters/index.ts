export { requestBodyCache, withResponseCache } from "./body-caches";
export { requestContextFilter } from "./context";
export { etagFilter } from "./etag";
export { encodingFilter, formContentFilter, hiddenMethodFilter } from "./forms";
export { forwardedFilter } from "./forwarded";
export { type SecurityOptions, securityFilter } from "./security";
export { trailingSlashFilter } from "./trailing-slash";
