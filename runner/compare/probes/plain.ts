import type { ProbeRequest } from "../../../reporters/comparison/model";
import { jsonOf } from "../routes/data";
import type { Body, Parameter, Route } from "../routes/route";
import {
  asCookieValue,
  asHeaderValue,
  asPath,
  asQuotedName,
  asSegment,
  escaped,
  isToken,
  overridesMethod,
} from "./spelling";

const BOUNDARY = "dispatch-tck-boundary";
/** These say where a request goes and where it ends, so a document's word for them is not taken. */
const CLIENTS_OWN_HEADER = /^(host|connection|keep-alive|content-length|transfer-encoding|te|trailer|upgrade|expect)$/i;

/** Ends the disposition of each file in a plain upload. */
export const FILE_NAME = 'filename="sample.txt"';

/** A part of an upload. `disposition` is what follows `form-data; `, as it is sent. */
export interface Part {
  disposition: string;
  content: string;
  type?: string;
}

export type Payload = Pick<ProbeRequest, "headers" | "body" | "padding">;

export const isJsonType = (type: string): boolean => /^[^;]*[/+]json\s*(;|$)/i.test(type);
export const isUpload = ({ mediaType }: Body): boolean => /^multipart\//i.test(mediaType);
export const isForm = ({ mediaType }: Body): boolean => /^application\/x-www-form-urlencoded/i.test(mediaType);

export const asText = (value: unknown): string => (typeof value === "string" ? value : jsonOf(value));

/** The fields of a form or an upload, with one entry for each item of a list. */
const entriesOf = (sample: unknown): [string, unknown][] =>
  Object.entries(typeof sample === "object" && sample !== null ? sample : {})
    .filter(([name]) => !overridesMethod(name))
    .flatMap(([name, value]) => [value].flat().map((item): [string, unknown] => [name, item]));

const queryOf = (pairs: [string, string][]): string =>
  pairs.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join("&");

export function partsOf({ sample, fields }: Body): Part[] {
  const files = new Set(fields.filter(({ type, items }) => (items?.type ?? type) === "file").map(({ name }) => name));
  return entriesOf(sample).map(([name, value]): Part => {
    const [disposition, content] = [`name=${asQuotedName(name)}`, asText(value)];
    if (files.has(name)) return { disposition: `${disposition}; ${FILE_NAME}`, content, type: "text/plain" };
    return typeof value === "object" ? { disposition, content, type: "application/json" } : { disposition, content };
  });
}

export function upload(parts: Part[]): Payload {
  const encoded = parts.map(({ disposition, content, type }) => {
    const head = [`Content-Disposition: form-data; ${disposition}`, ...(type ? [`Content-Type: ${type}`] : [])];
    return [`--${BOUNDARY}`, ...head, "", content, ""].join("\r\n");
  });
  const headers = { "content-type": `multipart/form-data; boundary=${BOUNDARY}` };
  return { headers, body: `${encoded.join("")}--${BOUNDARY}--\r\n` };
}

function payloadOf(body: Body): Payload {
  const { mediaType, sample } = body;
  if (isUpload(body)) return upload(partsOf(body));
  const headers = { "content-type": asHeaderValue(mediaType) };
  if (isJsonType(mediaType)) return { headers, body: jsonOf(sample) };
  if (!isForm(body)) return { headers, body: asText(sample) };
  if (typeof sample !== "string")
    return { headers, body: queryOf(entriesOf(sample).map(([name, value]) => [name, asText(value)])) };
  const fields = sample.split("&").filter((field) => ![...new URLSearchParams(field).keys()].some(overridesMethod));
  return { headers, body: fields.join("&") };
}

/** The parameters of the plain request: those that the route needs, and those whose value someone gave. */
export const plainParameters = ({ parameters }: Route): Parameter[] =>
  parameters.filter(({ required, guessed }) => required || !guessed);

/** Only a catch-all's value may be empty or have several segments: any other would lead to another route. */
function inPath(variable?: Parameter): string {
  const value = variable?.values.join(",") ?? "";
  return variable?.isCatchAll ? value.split("/").map(asSegment).join("/") : asSegment(value || " ");
}

/** A request for a route, with these of its parameters. */
export function requestFor(route: Route, parameters = plainParameters(route)): ProbeRequest {
  const placed = (place: Parameter["in"]): Parameter[] =>
    parameters.filter((parameter) => parameter.in === place && (place === "path" || !overridesMethod(parameter.name)));
  const path = route.path
    .split(/\{([^{}]*)\}/)
    .map((piece, index) =>
      index % 2 === 0 ? asPath(piece) : inPath(placed("path").find(({ name }) => name === piece)),
    )
    .join("");
  const query = queryOf(
    placed("query").flatMap(({ name, values }) => values.map((one): [string, string] => [name, one])),
  );
  const headers = placed("header")
    .filter(({ name }) => isToken(name) && !CLIENTS_OWN_HEADER.test(name))
    .map(({ name, values }) => [name.toLowerCase(), asHeaderValue(values.join(","))]);
  const cookie = placed("cookie")
    .filter(({ name }) => isToken(name))
    .map(({ name, values }) => `${name}=${asCookieValue(values.join(","))}`)
    .join("; ");
  const payload = route.body && payloadOf(route.body);
  return {
    method: route.method,
    target: query ? `${path}?${query}` : path,
    ...payload,
    headers: { ...Object.fromEntries(headers), ...(cookie && { cookie }), ...payload?.headers },
  };
}
