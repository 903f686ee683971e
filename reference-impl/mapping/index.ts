export { annotationMapping } from "./annotation-mapping";
export type { MappingOptions } from "./assembly";
export { componentNameMapping, type TableOptions, tableMapping } from "./table-mapping";
