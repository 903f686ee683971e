import { END_SCRIPT, toAdapter } from "../../adapters/node";

// A server that shares no code with the reference, and whose every decision about HTTP can be replaced.

const opaque = (tag) => tag.replace(/^W\//, "");

function readDate(text) {
  if (/^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$|^\w{6,9}, \d\d-\w{3}-\d\d [\d:]{8} GMT$/.test(text))
    return Date.parse(text);
  return /^\w{3} \w{3} [ \d]\d [\d:]{8} \d{4}$/.test(text) ? Date.parse(`${text} GMT`) : Number.NaN;
}

/** Lawful decisions, close to Spring's. A date that is NaN makes no condition fail. */
export const USUAL = {
  /** The request's headers, as far as the server looks at them. */
  read: (headers) => headers,
  takes: (methods, method) => methods.includes(method) || (method === "HEAD" && methods.includes("GET")),
  readDate,
  tagsIn: (list) => list.match(/\*|(W\/)?"[^"]*"/g) ?? [],
  weakMatch: (sent, own) => sent === "*" || opaque(sent) === opaque(own),
  strongMatch: (sent, own) => sent === "*" || (sent === own && !own.startsWith("W/")),
  timeOf: (lastModified) => (lastModified >= 0 ? lastModified - (lastModified % 1000) : Number.NaN),
  isNewer: (time, date) => time > date,
  isFresh: (time, date) => time <= date,
  stopsAtFailedCondition: true,
  allowsOrigin: (origins, origin) => origins.includes(origin),
  /** What goes on the wire in place of `{ status, headers, body }`. */
  send: (answer, _request) => answer,
};

function failedCondition(decide, { etag, lastModified }, { method, headers }) {
  const time = decide.timeOf(lastModified);
  const matches = (name, same) => etag !== undefined && decide.tagsIn(headers[name]).some((tag) => same(tag, etag));
  const byDate = (name, test) => name in headers && test(time, decide.readDate(headers[name]));
  const reads = method === "GET" || method === "HEAD";
  if ("if-match" in headers ? !matches("if-match", decide.strongMatch) : byDate("if-unmodified-since", decide.isNewer))
    return 412;
  if ("if-none-match" in headers) return matches("if-none-match", decide.weakMatch) && (reads ? 304 : 412);
  return reads && byDate("if-modified-since", decide.isFresh) && 304;
}

function corsHeaders({ methods = [], headers = [] }, origin, isPreflight) {
  const granted = { "Access-Control-Allow-Methods": methods.join(), "Access-Control-Allow-Headers": headers.join() };
  return { "Access-Control-Allow-Origin": origin, Vary: "Origin", ...(isPreflight && granted) };
}

async function answerTo(decide, app, request) {
  const { method, url, headers } = request;
  const answer = { status: 200, headers: {}, body: "" };
  const [cors] = app.all("cors");
  if (cors && headers.origin) {
    if (!decide.allowsOrigin(cors.origins, headers.origin)) return { ...answer, status: 403 };
    answer.headers = corsHeaders(cors, headers.origin, method === "OPTIONS");
    if (method === "OPTIONS") return answer;
  }
  const onPath = app.all("handlers").filter(({ paths }) => paths.includes(url));
  if (onPath.length === 0) return { ...answer, status: 404, body: "no such page" };
  const handler = onPath.find(({ methods }) => !methods || decide.takes(methods, method));
  if (!handler) return { ...answer, status: 405, headers: { Allow: onPath.flatMap(({ methods }) => methods).join() } };
  try {
    const returned = await app.run(handler, "handle", { request, answer });
    return { ...answer, body: answer.body + (returned?.text ?? "") };
  } catch {
    return { ...answer, status: 500 };
  }
}

/** Written by hand, as node:http would put a server's mistakes right. `stray` is content where none may be. */
function onTheWire({ status, headers, body, stray = "", interim = "" }, method) {
  const hasContent = status !== 204 && status !== 304;
  const framing = hasContent && !("Content-Length" in headers) ? { "Content-Length": Buffer.byteLength(body) } : {};
  const lines = Object.entries({ Connection: "close", ...framing, ...headers }).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => `${name}: ${value}\r\n`),
  );
  return `${interim}HTTP/1.1 ${status} \r\n${lines.join("")}\r\n${hasContent && method !== "HEAD" ? body : stray}`;
}

/** An adapter for the server, which asks `decisions()` how to behave at each request. */
export function plainHttpServer(decisions) {
  return toAdapter({
    name: "plain-http-server",
    version: "1",
    capabilities: `handlers handlers.methods do.body do.checkNotModified.etag do.checkNotModified.lastModified
      cors cors.origins cors.methods cors.headers patterns.catchAll`.split(/\s+/),
    observations: {},
    actions: {
      status: ({ code }, { answer }) => Object.assign(answer, { status: code }),
      header: ({ name, value }, { answer }) => Object.assign(answer.headers, { [name]: value }),
      write: ({ text }, { answer }) => Object.assign(answer, { body: answer.body + text }),
      flush: (_, { answer }) => Object.assign(answer.headers, { "Content-Length": undefined }),
      checkNotModified(validators, { request, answer }) {
        const decide = decisions();
        answer.headers.ETag = validators.etag;
        if (validators.lastModified >= 0)
          answer.headers["Last-Modified"] = new Date(validators.lastModified).toUTCString();
        const failure = failedCondition(decide, validators, { ...request, headers: decide.read(request.headers) });
        if (failure) answer.status = failure;
        return failure && decide.stopsAtFailedCondition ? END_SCRIPT : undefined;
      },
    },
    createApp: (app) => async (request) => {
      const decide = decisions();
      request.socket.end(onTheWire(decide.send(await answerTo(decide, app, request), request), request.method));
    },
  });
}
