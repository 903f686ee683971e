import { Unsupported } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

/** They stand ahead of the definition's other filters. */
export function securityFilters(stage: Stage): library.Filter[] {
  const chains = stage.all("securityChains");
  if (chains.length > 1)
    throw new Unsupported("The first security chain takes every request, so there can be no second.");
  const prefixed = (patterns: string[] = []): string[] =>
    patterns.map((pattern) => (stage.definition.settings?.dispatcherPath ?? "") + pattern);
  return chains.map(({ open, barred, openDispatches, keepsUser, noEntryPoint, decidesCors }) =>
    library.securityFilter({
      userOf: (request) => request.header("x-user"),
      open: prefixed(open),
      barred: prefixed(barred),
      openDispatches,
      keepsUser,
      anonymousStatus: noEntryPoint ? 403 : undefined,
      cors: decidesCors ? library.dispatcherCorsFilter(() => stage.application?.dispatcher()) : undefined,
    }),
  );
}

export default {
  effects: {
    denyAccess() {
      throw new library.DispatchError("access-denied", "The handler's own check refused the user.");
    },
  },
  lacks: (_behaviour, setup) => (setup === "boot" ? [] : ["securityChains", "do.denyAccess"]),
} satisfies Translation<"security">;
