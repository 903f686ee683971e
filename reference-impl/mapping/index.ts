export { annotationMapping } from "./annotation-mapping";
export type { MappingOptions } from "./assembly";
export { componentNameMapping, type PathOptions, type TableOptions, tableMapping } from "./table-mapping";
export { corsFilter } from "./cors";
