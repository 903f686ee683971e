import { readFile } from "node:fs/promises";
import type { ActionOf, Observable } from "../../protocol";
import * as library from "../../reference-impl";
import { describeError } from "./errors";
import { Receipt } from "./return-values";
import { needed } from "./script";
import { type Call, currentExecutor, type Stage } from "./stage";

interface Subject extends Call {
  request: library.Request;
  name: string;
  stage: Stage;
}

const handlerName = (handler?: library.Handler): string | undefined => handler && (handler.name ?? "built-in");
const ownContext = (): library.RequestContext | undefined =>
  library.currentContext() as library.RequestContext | undefined;

async function files({ request, name }: Subject): Promise<string[] | undefined> {
  const uploaded = (await request.state.uploads?.parts())?.files.filter(({ field }) => field === name) ?? [];
  const described = uploaded.map(
    async ({ filename, contentType, path }) => `${filename} (${contentType}): ${await readFile(path, "utf8")}`,
  );
  return described.length > 0 ? Promise.all(described) : undefined;
}

function exposed({ request, name, stage }: Subject): string | undefined {
  const strategies = library.STRATEGIES.get(request);
  // Themes have no source of their own here: like Spring's context, the registry would be it.
  const found =
    name === "themeSource" ? strategies?.themeResolver && strategies.registry : strategies?.[name as "registry"];
  return found && (stage.names.get(found) ?? "built-in");
}

const OBSERVERS: Record<Observable, (subject: Subject) => unknown> = {
  method: ({ request }) => request.method,
  path: ({ request }) => request.path,
  parameter: async ({ request, name }) => {
    const values = await library.parameterValues(request, name);
    return values.length > 0 ? values : undefined;
  },
  requestBody: async ({ request }) => (await request.body()).toString(),
  multipart: ({ request }) => request.state.uploads !== undefined,
  files,
  pathVariables: ({ request }) => library.PATH_VARIABLES.get(request),
  matchedPattern: ({ request }) => library.MATCHED_PATTERN.get(request),
  matchedHandler: ({ request }) => handlerName(library.MATCHED_HANDLER.get(request)),
  parsedPath: ({ request }) => library.LOOKUP_PATH.get(request),
  handler: ({ handler }) => handlerName(handler),
  mappingNamed: ({ request, name }) =>
    library.STRATEGIES.get(request)
      ?.mappings.map((mapping) => mapping.named?.(name)?.name)
      .find(Boolean),
  argument: ({ invocation, name }) => (invocation?.args[name] === invocation?.model ? "model" : invocation?.args[name]),
  attribute: ({ request, name }) => request.attributes.get(name),
  sessionAttribute: ({ request, name }) => request.session?.get(name),
  modelAttribute: ({ model, name }) => model?.get(name),
  inputFlash: ({ request }) => library.INPUT_FLASH.get(request),
  outputFlash: ({ request }) => library.OUTPUT_FLASH.get(request),
  viewName: ({ result }) => (typeof result?.view === "string" ? result.view : undefined),
  viewLocale: ({ viewLocale }) => viewLocale,
  committed: ({ response }) => response?.committed,
  locale: library.currentLocale,
  theme: ({ request }) => library.STRATEGIES.get(request)?.themeResolver?.(request),
  exposed,
  contextOwner: ({ stage }) => {
    const context = library.currentContext();
    return context && (stage.names.get(context) ?? "dispatcher");
  },
  contextRequestPath: () => ownContext()?.request.path,
  contextStatus: () => ownContext()?.response.status,
  contextAttribute: ({ name }) => library.currentContext()?.get(name, "request"),
  contextSessionAttribute: ({ name }) => library.currentContext()?.get(name, "session"),
  keptAttribute: ({ stage, name }) => needed(stage.keptContext, "kept context").get(name, "request"),
  executor: () => currentExecutor.getStore(),
  accepted: ({ accepted }) => accepted,
  errorAttribute: ({ request, name }) => library.ERROR_ATTRIBUTES.get(request)?.[name as keyof library.ErrorAttributes],
  errorDetail: ({ error, name }) => (error instanceof library.DispatchError ? error.details[name as "url"] : undefined),
  event: ({ event, name }) => event?.[name as keyof library.RequestHandledEvent],
};

/** Copies, too: a value must not change after it was noted. */
function plain(value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries([...value].map(([name, entry]) => [name, plain(entry)]));
  if (value instanceof Error) return describeError(value).error;
  if (value instanceof Receipt) return "receipt";
  if (value instanceof library.Request) return "request";
  if (value instanceof library.Response) return "response";
  return value instanceof library.Session ? "session" : structuredClone(value ?? null);
}

export async function observe(stage: Stage, call: Call, { what, name = "" }: ActionOf<"observe">): Promise<unknown> {
  return plain(await OBSERVERS[what]({ ...call, request: call.request as library.Request, name, stage }));
}
