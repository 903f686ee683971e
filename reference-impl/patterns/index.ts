export { joinPatterns } from "./joining";
export { indexByPatterns } from "./pattern-index";
export { parseSegment, type Variables } from "./segment";
export type { Path, Pattern, PatternSwitches, Syntax } from "./syntax";
export { matchesAny, syntaxFor } from "./syntaxes";
