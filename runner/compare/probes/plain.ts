import type { ProbeRequest } from "../../../reporters/comparison/model";
import type { Body, Parameter, Route } from "../routes/route";

const BOUNDARY = "dispatch-tck-boundary";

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

const asText = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
const entriesOf = (sample: unknown): [string, unknown][] =>
  typeof sample === "object" && sample !== null ? Object.entries(sample) : [];

/** Half of a surrogate pair has no UTF-8, and `encodeURIComponent` would throw. */
export const escaped = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

export const queryOf = (pairs: [string, string][]): string =>
  pairs.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join("&");

export function partsOf({ sample, fields }: Body): Part[] {
  const files = new Set(fields.filter(({ type, items }) => (items?.type ?? type) === "file").map(({ name }) => name));
  return entriesOf(sample).flatMap(([name, value]) =>
    [value].flat().map((item): Part => {
      const [disposition, content] = [`name="${name}"`, asText(item)];
      if (files.has(name)) return { disposition: `${disposition}; filename="sample.txt"`, content, type: "text/plain" };
      return typeof item === "object" ? { disposition, content, type: "application/json" } : { disposition, content };
    }),
  );
}

export function upload(parts: Part[]): Payload {
  const encoded = parts.map(({ disposition, content, type }) => {
    const head = [`Content-Disposition: form-data; ${disposition}`, ...(type ? [`Content-Type: ${type}`] : [])];
    return [`--${BOUNDARY}`, ...head, "", content, ""].join("\r\n");
  });
  const headers = { "content-type": `multipart/form-data; boundary=${BOUNDARY}` };
  return { headers, body: `${encoded.join("")}--${BOUNDARY}--\r\n` };
}

export function payloadOf(body: Body): Payload {
  const { mediaType, sample } = body;
  if (isUpload(body)) return upload(partsOf(body));
  const headers = { "content-type": mediaType };
  if (isJsonType(mediaType)) return { headers, body: JSON.stringify(sample) };
  if (!isForm(body) || typeof sample === "string") return { headers, body: asText(sample) };
  const pairs = entriesOf(sample).flatMap(([name, value]) =>
    [value].flat().map((item): [string, string] => [name, asText(item)]),
  );
  return { headers, body: queryOf(pairs) };
}

/** The parameters of the plain request: those that the route needs, and those whose value someone gave. */
export const plainParameters = ({ parameters }: Route): Parameter[] =>
  parameters.filter(({ required, guessed }) => required || !guessed);

/** A request for a route, with these of its parameters. A slash in a path's value stays, for the sake of `/**`. */
export function requestFor(route: Route, parameters = plainParameters(route)): ProbeRequest {
  const placed = (place: Parameter["in"]): Parameter[] => parameters.filter((parameter) => parameter.in === place);
  const path = route.path
    .split(/\{([^{}]*)\}/)
    .map((piece, index) => {
      if (index % 2 === 0) return piece.replace(/%(?![\da-f]{2})|[^\w%/.~!$&'()*+,;=:@-]+/giu, escaped);
      const { values = [] } = placed("path").find(({ name }) => name === piece) ?? {};
      return values.map((value) => value.split("/").map(escaped).join("/")).join(",");
    })
    .join("");
  const query = queryOf(
    placed("query").flatMap(({ name, values }) => values.map((one): [string, string] => [name, one])),
  );
  const cookie = placed("cookie")
    .map(({ name, values }) => `${name}=${values.join(",")}`)
    .join("; ");
  const payload = route.body && payloadOf(route.body);
  return {
    method: route.method,
    target: query ? `${path}?${query}` : path,
    ...payload,
    headers: {
      ...Object.fromEntries(placed("header").map(({ name, values }) => [name.toLowerCase(), values.join(",")])),
      ...(cookie && { cookie }),
      ...payload?.headers,
    },
  };
}
