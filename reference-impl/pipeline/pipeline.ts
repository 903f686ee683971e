import { asError, checkNotModified, type Dispatch, DispatchError } from "../container";
import type { Handler, HandlerAdapter, ModelAndView, Strategies } from "../contracts";
import { Chain } from "./chain";
import { resolveError } from "./error-resolution";
import { cleanUpUploads, needsResolving, resolveUploads } from "./multipart";
import { applyDefaultViewName, render } from "./rendering";

/** The heart of the dispatcher: a request's way, in the order in which the features tell it. */
export async function runPipeline(strategies: Strategies, original: Dispatch): Promise<void> {
  let dispatch = original;
  let chain: Chain | undefined;
  let result: ModelAndView | undefined;
  let unresolved: Error | undefined;
  try {
    try {
      if (needsResolving(strategies, dispatch.request)) dispatch = await resolveUploads(strategies, dispatch);
      chain = await findHandler(strategies, dispatch);
      if (!chain) return answerUnmapped(strategies, dispatch);
      if (isFresh(strategies, dispatch, chain.handler)) return;
      if (!(await chain.admit())) return;
      result = await adapterFor(strategies, chain.handler).handle(dispatch, chain.handler);
      if (dispatch.request.suspended) return;
      if (result) await applyDefaultViewName(strategies, dispatch, result);
      await chain.postHandle(result);
    } catch (error) {
      return await resolveError(strategies, dispatch, asError(error), chain?.handler);
    }
    if (result) await render(strategies, dispatch, result);
  } catch (error) {
    unresolved = asError(error);
    throw unresolved;
  } finally {
    await (dispatch.request.suspended ? chain?.suspend() : chain?.complete(unresolved));
    if (dispatch.request.state.uploads) await cleanUpUploads(strategies, dispatch.request, dispatch !== original);
  }
}

async function findHandler(
  { mappings, settings: { log } }: Strategies,
  dispatch: Dispatch,
): Promise<Chain | undefined> {
  for (const mapping of mappings) {
    const mapped = await mapping.find(dispatch.request);
    if (!mapped) continue;
    if (dispatch.request.dispatchType !== "async") log?.({ fact: "handler", name: mapped.handler.name });
    return new Chain(mapped, dispatch, log);
  }
  return undefined;
}

function answerUnmapped({ settings, behaviour }: Strategies, { request, response }: Dispatch): void {
  const { method } = request;
  const url = request.contextPath + request.state.target;
  settings.warnOfUnmapped?.({ method, url });
  if (settings.throwExceptionIfNoHandlerFound ?? behaviour.offersUnmappedToResolvers) {
    throw new DispatchError("no-handler", `No handler for ${method} ${url}.`, {
      method,
      url,
      headers: request.incoming.headers,
    });
  }
  response.sendError(404);
}

function adapterFor({ handlerAdapters }: Strategies, handler: Handler): HandlerAdapter {
  const adapter = handlerAdapters.find((candidate) => candidate.supports(handler));
  if (adapter) return adapter;
  throw new DispatchError(
    "no-adapter",
    `No handler adapter supports "${handler.name}", of the kind ${handler.kind}. Register one.`,
  );
}

/** Asking for the time takes the adapter, which is why these versions find it before any interceptor runs. */
function isFresh(strategies: Strategies, dispatch: Dispatch, handler: Handler): boolean {
  const { behaviour } = strategies;
  if (!behaviour.asksLastModified) return false;
  const adapter = adapterFor(strategies, handler);
  const { request } = dispatch;
  if (request.method !== "GET" && request.method !== "HEAD") return false;
  const lastModified = adapter.lastModified?.(request, handler);
  if (lastModified === undefined) return false;
  // HEAD gets its 304, and goes on all the same.
  return checkNotModified(dispatch, { lastModified }, behaviour) && request.method === "GET";
}
