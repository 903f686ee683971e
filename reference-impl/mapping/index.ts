export { annotationMapping } from "./annotation-mapping";
export type { MappingOptions } from "./assembly";
export { corsFilter } from "./cors";
export { functionMapping } from "./function-mapping";
export { componentNameMapping, type PathOptions, type TableOptions, tableMapping } from "./table-mapping";
