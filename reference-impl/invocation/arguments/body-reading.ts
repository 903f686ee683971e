import { readFile, stat } from "node:fs/promises";
import { DispatchError, type Request } from "../../container";
import type { Argument, Behaviour, Invocation } from "../../contracts";
import { formatForm } from "../../http/form-charsets";
import { contentTypeOf, formatMediaType, includes, type MediaType } from "../../http/media-type";
import { advised } from "../conversion/body-advice";
import { readersOf } from "../conversion/converters";
import { checkedObject } from "./validation";

const METHODS_WITH_BODY = ["POST", "PUT", "PATCH"];
const FORM = "application/x-www-form-urlencoded";

/** A request's body, or one part of an upload. */
interface Message {
  contentType?: string;
  /** What a filter has set, for a type that names none. */
  charset?: string;
  bytes(charset: string | undefined): Promise<Buffer>;
}

const expectsBody = ({ method }: Request, { knowsQuery }: Behaviour): boolean =>
  METHODS_WITH_BODY.includes(method) || (knowsQuery && method === "QUERY");

/** Reading a parameter uses up a posted form, so the form is rebuilt from the parameters. */
export async function bytesOf(
  { request, setup: { behaviour } }: Invocation,
  charset: string | undefined,
): Promise<Buffer> {
  const hasQuery = String(request.incoming.url).includes("?");
  const isPostedForm = request.method === "POST" && request.header("content-type")?.includes(FORM);
  if (!isPostedForm || (hasQuery && !behaviour.rebuildsFormsWithQuery)) return request.read();
  return Buffer.from(formatForm(request.parameters, behaviour.keepsFormCharset ? charset : undefined));
}

async function contentOf(message: Message, argument: Argument, call: Invocation): Promise<unknown> {
  const { request, setup } = call;
  const offer = readersOf(argument, setup);
  const { contentType: stated } = message;
  const type = contentTypeOf(stated, setup.behaviour);
  const unsupported = (types: MediaType[], method?: string): DispatchError =>
    new DispatchError("unsupported-media-type", `"${argument.name}" can't be read from ${stated}.`, {
      alternatives: types.map(formatMediaType),
      method,
    });
  if (!type) throw unsupported(setup.behaviour.listsTypesOnEveryMismatch ? offer.types : []);

  const charset = type.parameters.get("charset") ?? (stated && message.charset);
  const bytes = await message.bytes(charset);
  const converter = offer.converters.find(({ types }) => types.some((supported) => includes(supported, type)));
  if (!converter) {
    if (!stated && bytes.length === 0)
      return setup.behaviour.advisesOnUntypedEmptyBody ? advised("emptyBody", undefined, call) : undefined;
    if (expectsBody(request, setup.behaviour)) throw unsupported(offer.types, request.method);
    return undefined;
  }
  if (bytes.length === 0) return advised("emptyBody", undefined, call);
  for (const advice of setup.settings.bodyAdvice ?? []) await advice.beforeRead?.(call);
  return advised("afterRead", await converter.read(bytes, { type, charset }, argument, call), call);
}

export async function readBody(argument: Argument, call: Invocation): Promise<unknown> {
  const { request } = call;
  const message: Message = {
    contentType: request.header("content-type"),
    charset: request.state.charset,
    bytes: (charset) => bytesOf(call, charset),
  };
  const content = await contentOf(message, argument, call);
  if (content === undefined && !argument.optional)
    throw new DispatchError("unreadable-body", `"${argument.name}" needs a body.`);
  return checkedObject(argument, content, [], call);
}

/** The whole request as one value. */
export async function readEntity({ name, bodyType }: Argument, call: Invocation): Promise<unknown> {
  const { method, path, headerLines } = call.request;
  return {
    method,
    path,
    headers: new Map(headerLines.toReversed()),
    body: await readBody({ name, type: bodyType, optional: true }, call),
  };
}

async function partNamed(name: string, { state, exchange }: Request): Promise<Message | undefined> {
  if (!state.uploads) throw new DispatchError("bad-multipart", `"${name}" is a part, and the request is no upload.`);
  const { files, fields, fieldTypes } = await state.uploads.parts();
  const file = files.find(({ field }) => field === name);
  const text = fields.get(name);
  if (!file)
    return text === null ? undefined : { contentType: fieldTypes?.get(name), bytes: async () => Buffer.from(text) };
  if ((await stat(file.path)).size > exchange.application.limits.bodyBytes)
    throw new DispatchError("body-too-large", `The part "${name}" is too large to be read into memory.`);
  return { contentType: file.headers?.get("content-type"), bytes: () => readFile(file.path) };
}

export async function readPart(argument: Argument, call: Invocation): Promise<unknown> {
  const part = await partNamed(argument.name, call.request);
  const content = part && (await contentOf(part, argument, call));
  if (content === undefined && !argument.optional)
    throw new DispatchError("missing-value", `The upload has no part "${argument.name}".`);
  return checkedObject(argument, content, [], call);
}
