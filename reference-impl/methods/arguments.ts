import type { Request } from "../container";
import { BOUND_PATH_VARIABLES, PATH_VARIABLES } from "../dispatcher/attributes";
import { currentLocale } from "../dispatcher/context";
import { DispatchError } from "../errors";
import { readBody } from "./bodies";
import { convert } from "./conversion";
import type { Argument, ArgumentResolver, ObjectType, SimpleType } from "./declarations";
import type { Invocation } from "./invocation";
import { bindObject, parameterValues } from "./object-binding";

const JAVASCRIPT_TYPES = new Map<Argument["type"], string>([
  ["text", "string"],
  ["integer", "number"],
  ["boolean", "boolean"],
]);
const isSimple = ({ type = "text" }: Argument): boolean => JAVASCRIPT_TYPES.has(type);

type Source = (request: Request, name: string) => Promise<string[]> | string[] | string | undefined;

async function namedValue(argument: Argument, { request }: Invocation, source: Source): Promise<unknown> {
  const { name, type = "text", from } = argument;
  const sent = [(await source(request, name)) ?? []].flat();
  const values = sent.join() === "" && argument.default !== undefined ? [argument.default] : sent;
  const converted = values.length === 0 || type === "list" ? values : convert(name, values, type as SimpleType);
  const value = values.length === 0 ? undefined : converted;
  if (value !== undefined || argument.optional) return value;
  const kind = from === "path" && values.length === 0 ? "missing-path-variable" : "missing-value";
  throw new DispatchError(kind, `The request has no value for "${name}".`);
}

async function pathVariable(argument: Argument, call: Invocation): Promise<unknown> {
  const value = await namedValue(argument, call, (request, name) => PATH_VARIABLES.get(request)?.get(name));
  BOUND_PATH_VARIABLES.set(call.request, new Map(BOUND_PATH_VARIABLES.get(call.request)).set(argument.name, value));
  return value;
}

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
  bySource("parameter", (argument, call) => namedValue(argument, call, parameterValues)),
  bySource("header", (argument, call) =>
    namedValue(argument, call, (request, name) =>
      request.headerLines.filter(([sent]) => sent === name.toLowerCase()).map(([, value]) => value),
    ),
  ),
  bySource("cookie", (argument, call) => namedValue(argument, call, (request, name) => request.cookie(name))),
  bySource("body", readBody),
  bySource("model", ({ name, type }, call) => bindObject(call, name, type as ObjectType)),
  byType("request", ({ request }) => request),
  byType("session", ({ request }) => request.requireSession()),
  byType("locale", currentLocale),
  byType("model", ({ model }) => model),
  byType("response", (call) => {
    call.handled = true;
    return call.response;
  }),
];

const CATCH_ALLS: ArgumentResolver[] = [
  {
    supports: isSimple,
    resolve: (argument, call) => namedValue({ ...argument, optional: true }, call, parameterValues),
  },
  {
    supports: ({ type }) => typeof type === "object",
    resolve: ({ type }, call) => bindObject(call, (type as ObjectType).name, type as ObjectType),
  },
];

/** Fills in `call.args`. What is there already was provided by the caller, and is asked of no resolver. */
export async function resolveArguments(declared: Argument[], call: Invocation): Promise<void> {
  const { argumentResolvers = [], catchAllArguments = true } = call.setup.settings;
  const resolvers = [...BUILT_IN, ...argumentResolvers, ...(catchAllArguments ? CATCH_ALLS : [])];
  for (const argument of declared.filter(({ name }) => !(name in call.args))) {
    const { name, type = "text" } = argument;
    const resolver = resolvers.find((candidate) => candidate.supports(argument));
    if (!resolver)
      throw new DispatchError("illegal-state", `No resolver supports the argument "${name}". Say where it comes from.`);
    const value = await resolver.resolve(argument, call);
    if (value !== undefined && isSimple(argument) && typeof value !== JAVASCRIPT_TYPES.get(type)) {
      throw new DispatchError(
        "illegal-state",
        `The argument "${name}" was resolved to a ${typeof value}, but is declared as ${type}.`,
      );
    }
    call.args[name] = value;
  }
}
