import type { IncomingMessage } from "node:http";
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchema } from "fastify";
import {
  type Actions,
  type Argument,
  type ErrorKind,
  namedVariables,
  type Observations,
  type ReturnAction,
} from "../node";
import { streamActions } from "../node/streams";

export interface FastifyCall {
  request: IncomingMessage;
  reply: FastifyReply;
  error?: unknown;
  arguments?: Argument[];
}

export const callOf = (reply: FastifyReply, error?: unknown): FastifyCall => ({
  request: reply.request.raw,
  reply,
  error,
});

export const actions: Actions<FastifyCall> = {
  ...streamActions,
  status: ({ code }, { reply }) => reply.code(code),
  header: ({ name, value }, { reply }) => reply.header(name, value),
  sendError: ({ code }, { reply }) => reply.code(code).send(new Error("The script sent an error.")),
  redirect: ({ path }, { reply }, app) => reply.redirect(app.contextPath + path),
};

const fields = (part: unknown): Record<string, unknown> => (part ?? {}) as Record<string, unknown>;
const keyOf = ({ name, from }: Argument): string => (from === "header" ? name.toLowerCase() : name);

function argumentValue(request: FastifyRequest, argument: Argument): unknown {
  if (argument.from === "body") return request.body;
  const part = argument.from === "path" ? request.params : argument.from === "header" ? request.headers : request.query;
  return fields(part)[keyOf(argument)];
}

export const argumentNamed = (call: FastifyCall, name: string): unknown =>
  call.arguments?.filter((one) => one.name === name).map((one) => argumentValue(call.reply.request, one))[0];

export const observations: Observations<FastifyCall> = {
  method: ({ reply }) => reply.request.method,
  parameter: ({ reply }, name) => fields(reply.request.query)[name],
  requestBody: ({ reply }) => reply.request.body,
  pathVariables: ({ reply }) => namedVariables(fields(reply.request.params)),
  matchedPattern: ({ reply }, _, app) => app.originalPattern(reply.request.routeOptions.url ?? "") || undefined,
  handler: ({ reply }) => fields(reply.request.routeOptions.config).name,
  matchedHandler: ({ reply }) => fields(reply.request.routeOptions.config).name,
  argument: argumentNamed,
  argumentPart(call, path) {
    const [name = "", ...keys] = path.split(".");
    return keys.reduce((whole, key) => fields(whole)[key], argumentNamed(call, name));
  },
  committed: ({ reply }) => reply.raw.headersSent,
};

const JSON_TYPES: Record<string, string> = { integer: "integer", boolean: "boolean", list: "array", map: "object" };

const orderSchema = (validated = false): object => ({
  type: "object",
  properties: {
    item: { type: "string", nullable: !validated, pattern: validated ? "\\S" : undefined },
    quantity: { type: "integer", nullable: true, minimum: validated ? 1 : undefined },
  },
  required: validated ? ["item"] : [],
});

const STOCK_SCHEMA = {
  type: "object",
  properties: { item: { type: "string", nullable: true }, count: { type: "integer" } },
};

/** Fastify checks, converts and fills in a route's input by JSON Schema. */
export function schemaOf(all: Argument[], method: string): FastifySchema {
  const schema = ({ type, validated, minimum, default: fallback }: Argument): object => {
    if (type === "order") return orderSchema(validated);
    return type === "stock" ? STOCK_SCHEMA : { minimum, type: JSON_TYPES[type ?? ""] ?? "string", default: fallback };
  };
  const parts = Object.entries({ params: "path", querystring: "parameter", headers: "header" }).flatMap(
    ([part, from]) => {
      const own = all.filter((argument) => argument.from === from);
      const properties = Object.fromEntries(own.map((argument) => [keyOf(argument), schema(argument)]));
      const required = own.filter(({ optional }) => !optional).map(keyOf);
      return own.length > 0 ? [[part, { type: "object", properties, required }]] : [];
    },
  );
  const body = !/^(GET|HEAD|TRACE)$/.test(method) && all.find(({ from, optional }) => from === "body" && !optional);
  return { ...Object.fromEntries(parts), ...(body && { body: schema(body) }) };
}

export const ERROR_CODES: Record<string, ErrorKind> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: "unsupported-media-type",
  FST_ERR_CTP_EMPTY_JSON_BODY: "unreadable-body",
  FST_ERR_CTP_INVALID_JSON_BODY: "unreadable-body",
  FST_ERR_HANDLER_TIMEOUT: "async-timeout",
  required: "missing-value",
  type: "type-mismatch",
};

export function errorKind(error: unknown): ErrorKind | undefined {
  const { code, validation, validationContext } = error as FastifyError;
  return validationContext === "body" ? "unreadable-body" : ERROR_CODES[validation?.[0]?.keyword ?? code];
}

class Receipt {}

/** What an async handler returns for a script's last action. */
export function payloadOf(reply: FastifyReply, returned: ReturnAction | undefined): unknown {
  switch (returned?.do) {
    case "body":
      return returned.text;
    case "data":
      return returned.fields;
    case "entity":
      return reply
        .code(returned.status)
        .headers(returned.headers ?? {})
        .send(returned.text);
    case "value":
      return returned.type === "number" ? 42 : new Receipt();
    case "nothing":
      return undefined;
    default:
      return reply.sent ? reply : reply.send();
  }
}
