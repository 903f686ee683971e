import type { Request } from "./request";

/** A typed request attribute, which no application's name can collide with. */
export interface AttributeKey<T> {
  readonly description?: string;
  get(request: Request): T | undefined;
  set(request: Request, value: T | undefined): void;
}

let keysMade = 0;

/** Makes a key for an attribute that all dispatches of a request share. */
export function attributeKey<T>(description: string): AttributeKey<T> {
  // Each request fills about ten of these, and a list is quicker at that than a map.
  const place = keysMade++;
  return {
    description,
    get: ({ exchange }) => exchange.keyed[place] as T | undefined,
    set({ exchange }, value) {
      exchange.keyed[place] = value;
    },
  };
}

export interface ErrorAttributes {
  status: number;
  /** The path of the request that failed. */
  path: string;
  error?: unknown;
  /** What was given to `sendError`. */
  message?: string;
}

/** What an error page, or an error view, is told. */
export const ERROR_ATTRIBUTES = attributeKey<ErrorAttributes>("error attributes");
