import { currentLocale, DispatchError, isPending } from "../container";
import type { Argument, ArgumentResolver, Invocation, MethodSettings, ObjectType } from "../contracts";
import { readBody } from "./body-reading";
import { cookie, header, parameter, pathVariable } from "./named-values";
import { modelAttribute } from "./object-binding";

const JAVASCRIPT_TYPES = new Map<Argument["type"], string>([
  ["text", "string"],
  ["integer", "number"],
  ["boolean", "boolean"],
]);
const isSimple = ({ type = "text" }: Argument): boolean => JAVASCRIPT_TYPES.has(type);

const bySource = (source: Argument["from"], resolve: ArgumentResolver["resolve"]): ArgumentResolver => ({
  supports: ({ from }) => from === source,
  resolve,
});

const byType = (wanted: Argument["type"], resolve: (call: Invocation) => unknown): ArgumentResolver => ({
  supports: ({ type }) => type === wanted,
  resolve: (_argument, call) => resolve(call),
});

const BUILT_IN: ArgumentResolver[] = [
  bySource("path", pathVariable),
  bySource("parameter", parameter),
  bySource("header", header),
  bySource("cookie", cookie),
  bySource("body", readBody),
  bySource("model", modelAttribute),
  byType("request", ({ request }) => request),
  byType("session", ({ request }) => request.requireSession()),
  byType("locale", currentLocale),
  byType("model", ({ model }) => model),
  byType("map", ({ model }) => model),
  byType("response", (call) => {
    call.handled = true;
    return call.response;
  }),
];

const CATCH_ALLS: ArgumentResolver[] = [
  {
    supports: isSimple,
    resolve: (argument, call) => parameter({ ...argument, optional: true }, call),
  },
  {
    supports: ({ type }) => typeof type === "object",
    resolve: ({ type }, call) => modelAttribute({ name: (type as ObjectType).name, type }, call),
  },
];

function resolverFor(
  argument: Argument,
  { argumentResolvers, catchAllArguments = true }: MethodSettings,
): ArgumentResolver | undefined {
  const supporting = (resolver: ArgumentResolver): boolean => resolver.supports(argument);
  return (
    BUILT_IN.find(supporting) ??
    argumentResolvers?.find(supporting) ??
    (catchAllArguments ? CATCH_ALLS.find(supporting) : undefined)
  );
}

/** Fills in `call.args`. What is there already was provided by the caller, and is asked of no resolver. */
export async function resolveArguments(declared: Argument[], call: Invocation): Promise<void> {
  for (const argument of declared) {
    const { name, type = "text" } = argument;
    if (name in call.args) continue;
    const resolver = resolverFor(argument, call.setup.settings);
    if (!resolver)
      throw new DispatchError("illegal-state", `No resolver supports the argument "${name}". Say where it comes from.`);
    const answer = resolver.resolve(argument, call);
    const value = isPending(answer) ? await answer : answer;
    if (value !== undefined && isSimple(argument) && typeof value !== JAVASCRIPT_TYPES.get(type)) {
      throw new DispatchError(
        "illegal-state",
        `The argument "${name}" was resolved to a ${typeof value}, but is declared as ${type}.`,
      );
    }
    call.args[name] = value;
  }
}
