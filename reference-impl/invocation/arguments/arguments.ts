import { Readable, Writable } from "node:stream";
import { currentLocale, DispatchError } from "../../container";
import {
  type Argument,
  type ArgumentResolver,
  BindingErrors,
  type Invocation,
  type ObjectType,
  type Settings,
} from "../../contracts";
import { readBody, readEntity, readPart } from "./body-reading";
import { attribute, cookie, header, matrixVariable, parameter, pathVariable } from "./named-values";
import { modelAttribute } from "./object-binding";
import { InvalidObject } from "./validation";
import { allHeaders, allParameters, allVariables } from "./value-maps";

const JAVASCRIPT_TYPES = new Map<Argument["type"], string>([
  ["text", "string"],
  ["integer", "number"],
  ["boolean", "boolean"],
]);
const OTHER_VALUES: Argument["type"][] = ["enum", "uuid", "decimal", "date", "dateTime", "file", "files"];
const isSimple = ({ type = "text" }: Argument): boolean => JAVASCRIPT_TYPES.has(type) || OTHER_VALUES.includes(type);

function latestErrors({ model }: Invocation): BindingErrors {
  const last = [...model.values()].at(-1);
  if (last instanceof BindingErrors) return last;
  throw new DispatchError("illegal-state", "An argument for errors must follow one that is bound or read from a body.");
}

/** Ending the stream leaves the response to the container, which ends it after the last dispatch. */
function outputStream(call: Invocation): Writable {
  call.handled = true;
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      call.response.write(chunk);
      done();
    },
  });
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
  bySource("parameter", parameter),
  bySource("header", header),
  bySource("cookie", cookie),
  bySource("matrix", matrixVariable),
  bySource("attribute", attribute),
  bySource("sessionAttribute", attribute),
  bySource("parameters", allParameters),
  bySource("headers", allHeaders),
  bySource("variables", allVariables),
  bySource("body", readBody),
  bySource("part", readPart),
  bySource("model", modelAttribute),
  { supports: ({ type }) => type === "entity", resolve: readEntity },
  byType("errors", latestErrors),
  byType("request", ({ request }) => request),
  byType("user", ({ request }) => request.state.user),
  byType("method", ({ request }) => request.method),
  byType("input", ({ request }) => Readable.from(request.exchange.content.chunks(), { objectMode: false })),
  byType("output", outputStream),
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
    resolve: (argument, call) => modelAttribute({ ...argument, name: (argument.type as ObjectType).name }, call),
  },
  {
    supports: ({ type }) => type === "headers",
    resolve({ name }, { setup }) {
      if (setup.behaviour.makesUnmarkedHeaders) return new Map();
      throw new DispatchError("illegal-state", `"${name}" gets no headers by its type. Say that it comes from them.`);
    },
  },
];

function resolverFor(argument: Argument, { argumentResolvers, catchAllArguments = true }: Settings): ArgumentResolver {
  const supporting = (resolver: ArgumentResolver): boolean => resolver.supports(argument);
  const found =
    BUILT_IN.find(supporting) ??
    argumentResolvers?.find(supporting) ??
    (catchAllArguments && CATCH_ALLS.find(supporting));
  if (found) return found;
  throw new DispatchError(
    "illegal-state",
    `No resolver supports the argument "${argument.name}". Say where it comes from.`,
  );
}

/** Fills in `call.args`. What is there already was provided by the caller, and is asked of no resolver. */
export async function resolveArguments(declared: Argument[], call: Invocation): Promise<void> {
  for (const [index, argument] of declared.entries()) {
    const { name, type = "text" } = argument;
    if (name in call.args) continue;
    let value: unknown;
    try {
      value = await resolverFor(argument, call.setup.settings).resolve(argument, call);
    } catch (error) {
      // An object that is not valid is no failure where the next argument takes its errors.
      if (!(error instanceof InvalidObject && declared[index + 1]?.type === "errors")) throw error;
      value = error.value;
    }
    if (value !== undefined && JAVASCRIPT_TYPES.has(type) && typeof value !== JAVASCRIPT_TYPES.get(type)) {
      throw new DispatchError(
        "illegal-state",
        `The argument "${name}" was resolved to a ${typeof value}, but is declared as ${type}.`,
      );
    }
    call.args[name] = value;
  }
}
