import type { Request } from "./request";

/** A typed request attribute, which no application's name can collide with. */
export interface AttributeKey<T> {
  readonly description?: string;
  get(request: Request): T | undefined;
  set(request: Request, value: T | undefined): void;
}

let keysMade = 0;

/** Each key has a place in the exchange's list, which is quicker to fill than a map. */
export function attributeKey<T>(description: string): AttributeKey<T> {
  const place = keysMade++;
  return {
    description,
    get: ({ exchange }) => exchange.keyed[place] as T | undefined,
    set({ exchange }, value) {
      exchange.keyed[place] = value;
    },
  };
}

/** With room for the library's own keys, so that the list need not grow. */
export const noKeyedAttributes = (): unknown[] => new Array(16);
