import type { Request } from "./request";

/** A typed request attribute, which no application's name can collide with. */
export interface AttributeKey<T> {
  get(request: Request): T | undefined;
  set(request: Request, value: T | undefined): void;
}

export function attributeKey<T>(description: string): AttributeKey<T> {
  const key = Symbol(description);
  return {
    get: (request) => request.attributes.get(key) as T | undefined,
    set: (request, value) => void request.attributes.set(key, value),
  };
}
