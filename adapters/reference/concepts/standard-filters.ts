import type { Filter } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

const KINDS: Record<
  NonNullable<Filter["kind"]>,
  (described: Filter, behaviour: library.Behaviour) => library.Filter
> = {
  encoding: ({ charset, forced }) => library.encodingFilter({ charset, forced }),
  formContent: library.formContentFilter,
  hiddenMethod: library.hiddenMethodFilter,
  forwarded: library.forwardedFilter,
  etag: (_described, behaviour) => library.etagFilter(behaviour),
  trimsSlash: () => library.trailingSlashFilter(),
  redirectsSlash: (_described, behaviour) =>
    library.trailingSlashFilter({ redirects: true, keepsQuery: behaviour.keepsQueryInSlashRedirect }),
};

export default {
  filter: ({ profile }, described) => ({
    builtIn: described.kind && KINDS[described.kind](described, library.BEHAVIOURS[profile]),
  }),
  container(stage) {
    const hasNo = (kind: Filter["kind"]): boolean => stage.all("filters").every((filter) => filter.kind !== kind);
    return { encodingFilter: hasNo("encoding"), formContentFilter: hasNo("formContent") };
  },
  lacks: ({ hasTrailingSlashFilter }) =>
    hasTrailingSlashFilter ? [] : ["filters.kind.trimsSlash", "filters.kind.redirectsSlash"],
} satisfies Translation<"standardFilters">;
