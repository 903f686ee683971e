import { DispatchError } from "../../container";
import {
  type Argument,
  Body,
  Entity,
  entity,
  type Factory,
  type FunctionHandler,
  type HandlerAdapter,
  type Invocation,
  ModelAndView,
} from "../../contracts";
import { parseStatedDate } from "../../http/dates";
import { compatible, contentTypeOf, formatMediaType, includes } from "../../http/media-type";
import { bytesOf } from "../arguments/body-reading";
import { readersOf, writersOf } from "../conversion/converters";
import { chooseContentType, notAcceptable, statedType } from "../results/negotiation";
import { MethodCall } from "./method-call";

// A function shares the converters with handler methods, and nothing around them: no body advice, no validation, no
// special case for an empty body, and no negotiation.

async function readBody(type: Argument["type"], call: Invocation): Promise<unknown> {
  const { request, setup } = call;
  const argument: Argument = { name: "body", from: "body", type };
  const stated = request.header("content-type");
  const sent = contentTypeOf(stated, setup.behaviour);
  if (!sent) throw new DispatchError("illegal-argument", "The request's Content-Type is malformed.");
  const offer = readersOf(argument, setup);
  const converter = offer.converters.find(({ types }) => types.some((supported) => includes(supported, sent)));
  if (!converter)
    throw new DispatchError("unsupported-media-type", `The body can't be read from ${stated}.`, {
      alternatives: offer.types.map(formatMediaType),
      method: request.method,
    });
  const charset = sent.parameters.get("charset") ?? (stated && request.state.charset);
  return converter.read(await bytesOf(call, charset), { type: sent, charset }, argument, call);
}

/** The first converter that can write the value does, in the stated type or else in its own. */
async function writeBody(content: unknown, call: Invocation): Promise<void> {
  const { response, setup } = call;
  const offer = writersOf(content, setup);
  const stated = response.header("content-type");
  const wanted = statedType(stated, setup.behaviour);
  const isWritable = offer.types.some((type) => !wanted || compatible(type, wanted));
  const chosen = isWritable && chooseContentType(offer, setup.behaviour, { stated, declared: [] });
  if (!chosen) throw notAcceptable(offer.types);
  const bytes = await chosen.converter.write(content, chosen.charset, call);
  const isText = typeof content === "string";
  response.setHeader("Content-Type", (isText && /[^\0-\x7f]/.test(content) && chosen.beyondAscii) || chosen.header);
  if (isText || content === bytes) response.setHeader("Content-Length", String(bytes.length));
  response.write(bytes);
  response.flush();
}

async function writeEntity({ status = 200, headers, content }: Entity, call: Invocation): Promise<void> {
  const { request, response } = call;
  response.status = status;
  for (const [name, value] of Object.entries(headers)) response.addHeader(name, value);
  const own = (name: string): string | undefined =>
    Object.entries(headers).find(([other]) => other.toLowerCase() === name)?.[1];
  const isSettled =
    (request.method === "GET" || request.method === "HEAD") &&
    call.checkNotModified({ etag: own("etag"), lastModified: parseStatedDate(own("last-modified")) });
  if (!isSettled && content !== undefined) await writeBody(content, call);
}

/** Calls a functional route inside its filters, and then writes what they have returned. */
export const functionAdapter: Factory<HandlerAdapter> = (setup) => ({
  supports: ({ kind }) => kind === "function",
  async handle(dispatch, { handle, variables }: FunctionHandler) {
    const call = new MethodCall(setup, {}, dispatch, undefined);
    const result = await handle({ request: dispatch.request, variables, read: (type) => readBody(type, call) });
    if (result instanceof ModelAndView) return result;
    if (!(result instanceof Body || result instanceof Entity))
      throw new DispatchError("illegal-state", "A functional route must return a body, an entity or a ModelAndView.");
    await writeEntity(result instanceof Entity ? result : entity({ content: result.content }), call);
    return undefined;
  },
});
