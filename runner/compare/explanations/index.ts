import { EXPLANATIONS_OF_DISPATCH } from "./dispatch";
import type { Explanation } from "./explanation";
import { EXPLANATIONS_OF_INPUT } from "./input";

export const EXPLANATIONS: Explanation[] = [...EXPLANATIONS_OF_INPUT, ...EXPLANATIONS_OF_DISPATCH];
