import type { CatalogueEntry } from "../specification/catalogue";

export interface Shard {
  index: number;
  total: number;
}

export const shareOf = (entries: CatalogueEntry[], shard?: Shard): CatalogueEntry[] =>
  entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
