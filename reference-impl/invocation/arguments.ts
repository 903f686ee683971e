import { currentLocale, DispatchError, isPending } from "../container";
import {
  type Argument,
  type ArgumentResolver,
  BOUND_PATH_VARIABLES,
  type Invocation,
  type MethodSettings,
  type ObjectType,
  PATH_VARIABLES,
  type SimpleType,
} from "../contracts";
import { readBody } from "./body-reading";
import { convert } from "./conversion";
import { bindObject, parameterValues } from "./object-binding";

const JAVASCRIPT_TYPES = new Map<Argument["type"], string>([
  ["text", "string"],
  ["integer", "number"],
  ["boolean", "boolean"],
]);
const isSimple = ({ type = "text" }: Argument): boolean => JAVASCRIPT_TYPES.has(type);

/** The argument's value, from the texts that the request has under its name. */
function namedValue(argument: Argument, sent: string[]): unknown {
  const { name, type = "text", from } = argument;
  const values = argument.default !== undefined && sent.join() === "" ? [argument.default] : sent;
  const value = values.length === 0 ? undefined : type === "list" ? values : convert(name, values, type as SimpleType);
  if (value !== undefined || argument.optional) return value;
  const kind = from === "path" && values.length === 0 ? "missing-path-variable" : "missing-value";
  throw new DispatchError(kind, `The request has no value for "${name}".`);
}

const listed = (text: string | undefined): string[] => (text === undefined ? [] : [text]);

function pathVariable(argument: Argument, { request }: Invocation): unknown {
  const value = namedValue(argument, listed(PATH_VARIABLES.get(request)?.get(argument.name)));
  BOUND_PATH_VARIABLES.set(request, new Map(BOUND_PATH_VARIABLES.get(request)).set(argument.name, value));
  return value;
}

const parameter = async (argument: Argument, { request }: Invocation): Promise<unknown> =>
  namedValue(argument, await parameterValues(request, argument.name));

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
  bySource("header", (argument, { request }) => namedValue(argument, request.headerValues(argument.name))),
  bySource("cookie", (argument, { request }) => namedValue(argument, listed(request.cookie(argument.name)))),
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
    resolve: (argument, call) => parameter({ ...argument, optional: true }, call),
  },
  {
    supports: ({ type }) => typeof type === "object",
    resolve: ({ type }, call) => bindObject(call, (type as ObjectType).name, type as ObjectType),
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
