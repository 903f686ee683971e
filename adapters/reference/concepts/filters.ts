import type { Filter } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

function contextOf(
  kind: Filter["binds"],
  request: library.Request,
  response: library.Response,
): library.ScopedAttributes {
  const ordinary = new library.RequestContext(request, response);
  if (kind === "ordinary") return ordinary;
  const { get, set, delete: remove, onDestroy } = ordinary;
  return {
    get: get.bind(ordinary),
    set: set.bind(ordinary),
    delete: remove.bind(ordinary),
    onDestroy: onDestroy.bind(ordinary),
  };
}

const through = (
  [first, ...rest]: library.Filter[],
  ...[request, response, next]: Parameters<library.Filter["run"]>
): unknown =>
  first
    ? first.run(request, response, async (passed) => void (await through(rest, passed, response, next)))
    : next(request);

function scripted(stage: Stage, described: Filter, outer: library.Filter[], inner: library.Filter[]): library.Filter {
  const { name: actor, binds, locale, user } = described;
  const around: library.Filter["run"] = async (request, response, next) => {
    const call = { actor, request, response };
    if ((await stage.runWriting(call, "before", described.before))?.do === "refuse") return;
    const passed = user ? request.with({ user }) : request;
    try {
      await through(inner, passed, response, next);
    } catch (error) {
      await stage.run({ ...call, error }, "after", described.after);
      throw error;
    }
    await stage.runWriting(call, "after", described.after);
  };
  const run: library.Filter["run"] = (request, response, next) => {
    const binding = {
      ...(binds && { context: stage.named(actor, contextOf(binds, request, response)) }),
      ...(locale && { locale: () => locale }),
    };
    return library.withBinding(binding, () => around(request, response, next));
  };
  return { run: async (request, response, next) => void (await through([...outer, { run }], request, response, next)) };
}

/** A filter that skips a dispatch by itself still does so when it is registered for it. */
const narrowed = (filter: library.Filter, offered: library.Filter["dispatches"]): library.Filter =>
  offered?.length
    ? { ...filter, dispatches: offered.filter((type) => filter.dispatches?.includes(type) ?? true) }
    : filter;

function filter(stage: Stage, described: Filter): library.Filter {
  const { outer = [], inner = [], builtIn } = stage.gather("filter", described);
  const own = builtIn ?? scripted(stage, described, outer, inner);
  const once = described.once ? narrowed(library.oncePerRequest(own.run, described.asksFor), own.dispatches) : own;
  const { dispatches, urlPatterns, order } = described;
  return { ...narrowed(once, dispatches), urlPatterns, order };
}

export default {
  container: (stage) => ({ filters: stage.all("filters").map((described) => filter(stage, described)) }),
  lacks: (_behaviour, setup) => (setup === "boot" ? [] : ["filters.order"]),
} satisfies Translation<"filters">;
