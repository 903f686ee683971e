import type { Model } from "../../contracts";

export function mergeInto(model: Model, entries: Iterable<[string, unknown]>): void {
  for (const [name, value] of entries) model.set(name, value);
}
