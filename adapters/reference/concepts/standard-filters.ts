import type { Filter } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

const KINDS: Record<NonNullable<Filter["kind"]>, (described: Filter) => library.Filter> = {
  encoding: ({ charset, forced }) => library.encodingFilter({ charset, forced }),
  formContent: library.formContentFilter,
  hiddenMethod: library.hiddenMethodFilter,
  forwarded: library.forwardedFilter,
  etag: () => library.etagFilter(),
  trimsSlash: () => library.trailingSlashFilter(),
  redirectsSlash: () => library.trailingSlashFilter({ redirects: true }),
};

export default {
  filter: (_stage, described) => ({ builtIn: described.kind && KINDS[described.kind](described) }),
  container(stage) {
    if (stage.setup === "bare") return {};
    const hasNo = (kind: Filter["kind"]): boolean => stage.all("filters").every((filter) => filter.kind !== kind);
    return { encodingFilter: hasNo("encoding"), formContentFilter: hasNo("formContent") };
  },
  lacks: ({ hasTrailingSlashFilter }) =>
    hasTrailingSlashFilter ? [] : ["filters.kind.trimsSlash", "filters.kind.redirectsSlash"],
} satisfies Translation<"standardFilters">;
