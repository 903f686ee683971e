import type { Explanation } from "../explanation";

export const EXPLANATIONS_OF_DISPATCH: Explanation[] = [];
