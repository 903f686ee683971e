export const SHAPES = ["literal-first", "variable-first"] as const;
export type Shape = (typeof SHAPES)[number];

export const INTERCEPTORS = 3;

/** Route `index`, with `variable` in the place of its path variable. */
export const routePath = (shape: Shape, index: number, variable: string): string =>
  shape === "literal-first" ? `/resource${index}/${variable}` : `/${variable}/resource${index}`;

export const answerFor = (id: unknown): string => `item ${id}`;

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
