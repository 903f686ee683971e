export { annotationMapping } from "./annotation-mapping";
export type { MappingOptions } from "./assembly";
export { corsFilter, dispatcherCorsFilter } from "./cors";
export { functionMapping } from "./function-mapping";
export { componentNameMapping, type PathOptions, type TableOptions, tableMapping } from "./table-mapping";
