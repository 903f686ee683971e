import { DispatchError, type Request } from "../container";
import type { Argument, Behaviour, Invocation } from "../contracts";
import { decodeText } from "../http/charsets";
import { asUtf8Form, formatForm } from "../http/form-charsets";
import { groupedByName } from "../http/grouping";
import { compatible, contentTypeOf, formatMediaType, includes, JSON_TYPES, type MediaType } from "../http/media-type";
import { converterFor } from "./converters";

const METHODS_WITH_BODY = ["POST", "PUT", "PATCH"];
const FORM = "application/x-www-form-urlencoded";

const expectsBody = ({ method }: Request, { knowsQuery }: Behaviour): boolean =>
  METHODS_WITH_BODY.includes(method) || (knowsQuery && method === "QUERY");

/** Reading a parameter uses up a posted form, so the form is rebuilt from the parameters. */
async function bytesOf({ request, setup: { behaviour } }: Invocation, charset: string | undefined): Promise<Buffer> {
  const hasQuery = String(request.incoming.url).includes("?");
  const isPostedForm = request.method === "POST" && request.header("content-type")?.includes(FORM);
  if (!isPostedForm || (hasQuery && !behaviour.rebuildsFormsWithQuery)) return request.read();
  return Buffer.from(formatForm(request.parameters, behaviour.keepsFormCharset ? charset : undefined));
}

const defaultCharset = (type: MediaType): string | undefined =>
  JSON_TYPES.some((json) => compatible(json, type)) ? "utf-8" : undefined;

function firstValues(form: Buffer, charset = "utf-8"): Record<string, unknown> {
  const groups = groupedByName(new URLSearchParams(asUtf8Form(form, charset)));
  return Object.fromEntries([...groups].map(([name, [first]]) => [name, first]));
}

async function contentOf({ name, type = "text" }: Argument, call: Invocation): Promise<unknown> {
  const { request, setup } = call;
  const converter = converterFor(type === "text", call);
  const stated = request.header("content-type");
  const contentType = contentTypeOf(stated, setup.behaviour);
  const unsupported = (types: MediaType[], method?: string): DispatchError =>
    new DispatchError("unsupported-media-type", `"${name}" can't be read from ${stated}.`, {
      alternatives: types.map(formatMediaType),
      method,
    });
  if (!contentType) throw unsupported(setup.behaviour.listsTypesOnEveryMismatch ? converter.types : []);

  const charset = contentType.parameters.get("charset");
  const bytes = await bytesOf(call, charset);
  const isEmpty = bytes.length === 0;
  if (type === "map" && setup.behaviour.readsFormsAsMaps && `${contentType.type}/${contentType.subtype}` === FORM)
    return isEmpty ? undefined : firstValues(bytes, charset);
  if (converter.types.some((supported) => includes(supported, contentType))) {
    const text = decodeText(bytes, charset ?? defaultCharset(contentType));
    return isEmpty ? undefined : converter.read(text, type, setup.behaviour);
  }
  if (expectsBody(request, setup.behaviour) && (stated || !isEmpty)) throw unsupported(converter.types, request.method);
  return undefined;
}

export async function readBody(argument: Argument, call: Invocation): Promise<unknown> {
  const content = await contentOf(argument, call);
  if (content !== undefined || argument.optional) return content;
  throw new DispatchError("unreadable-body", `"${argument.name}" needs a body.`);
}
