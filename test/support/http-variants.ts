import { USUAL } from "./plain-http-server";

const ORIGIN = "Access-Control-Allow-Origin";
const METHODS = "Access-Control-Allow-Methods";
const HEADERS = "Access-Control-Allow-Headers";

/** Changes those answers to which `change` says something. Its headers join the answer's; undefined removes one. */
const sending = (change) => ({
  send(answer, request) {
    const changed = change(answer, request) || {};
    return { ...answer, ...changed, headers: { ...answer.headers, ...changed.headers } };
  },
});
const onStatus = (status, change) => sending((answer) => answer.status === status && change);
const onMethod = (method, change) => sending((_, request) => request.method === method && change);
const granting = (headers) => sending((answer) => ORIGIN in answer.headers && { headers });
const ignoring = (name) => ({ read: ({ [name]: _, ...others }) => others });
const preferring = (name, loser) => ({ read: (all) => (name in all ? ignoring(loser).read(all) : all) });

/** Ways to differ from Spring that RFC 9110 and the Fetch standard allow. */
export const FREEDOMS = {
  "answers 204 where it has no content": sending(
    ({ status, body }) => status === 200 && body === "" && { status: 204, headers: { "Content-Length": undefined } },
  ),
  "picks other statuses for errors": sending(({ status }) => ({
    status: { 403: 400, 404: 410, 405: 404, 500: 503 }[status] ?? status,
  })),
  "explains every error in a body": sending(({ status }) => status >= 400 && { body: "Nothing was saved." }),
  "answers 204 to an update that seems to be there already": sending(
    ({ status }, { method, headers }) =>
      status === 412 && method === "PUT" && !headers["if-none-match"] && { status: 204 },
  ),
  "answers 409 where If-Match or If-Unmodified-Since fails": sending(
    ({ status }, { headers }) => status === 412 && !headers["if-none-match"] && { status: 409 },
  ),
  "has more in Allow, on two lines, and some of it twice": sending(
    ({ status, headers }) => status === 405 && { headers: { Allow: ["OPTIONS,HEAD , GET", headers.Allow] } },
  ),
  "sends early hints, and its headers backwards and in capitals": {
    send: (answer) => ({
      ...answer,
      interim: "HTTP/1.1 103 Early Hints\r\nLink: </site.css>; rel=preload\r\n\r\n",
      headers: Object.fromEntries(
        Object.entries(answer.headers)
          .map(([name, value]) => [name === "Content-Length" ? name : name.toUpperCase(), value])
          .reverse(),
      ),
    }),
  },
  "takes HEAD only where it is mapped": { takes: (methods, method) => methods.includes(method) },
  "leaves the headers out for HEAD": {
    send: (answer, { method }) =>
      method === "HEAD" ? { ...answer, headers: { "Content-Length": undefined } } : answer,
  },
  "refuses TRACE": onMethod("TRACE", { status: 501 }),
  "never evaluates If-Modified-Since": ignoring("if-modified-since"),
  "compares times to the millisecond": { timeOf: (time) => (time >= 0 ? time : Number.NaN) },
  "sends no validators": sending(() => ({ headers: { ETag: undefined, "Last-Modified": undefined } })),
  "dates what has no time of its own": sending(({ headers }) => ({
    headers: { "Last-Modified": headers["Last-Modified"] ?? new Date().toUTCString() },
  })),
  "grants with stars, and no Vary": granting({ [ORIGIN]: "*", [METHODS]: "*", [HEADERS]: "*", Vary: undefined }),
  "refuses an origin with a 200 that grants nothing": onStatus(403, { status: 200 }),
  "refuses an origin by naming another": onStatus(403, {
    status: 200,
    headers: { [ORIGIN]: "https://shop.example", [METHODS]: "PUT", [HEADERS]: "X-Key" },
  }),
};

const rows = (id, keys) => keys.split(" ").map((key) => `${id}[${key}]`);

/** Ways to break those standards, each with the scenarios that must notice. */
export const VIOLATIONS = {
  "does not support GET": [onMethod("GET", { status: 501 }), ["METH-1.3[get]"]],
  "does not support HEAD": [onMethod("HEAD", { status: 501 }), ["METH-1.3[head]"]],
  "sends content for HEAD": [
    sending(({ body }) => ({ stray: body })),
    [...rows("METH-5.8", "returned streamed"), "METH-5.9"],
  ],
  "sends a last chunk for HEAD": [onMethod("HEAD", { stray: "0\r\n\r\n" }), ["METH-5.8[empty]"]],
  "gives HEAD the length 0": [
    onMethod("HEAD", { headers: { "Content-Length": 0 } }),
    rows("METH-5.8", "returned streamed"),
  ],
  "sends a 405 without Allow": [onStatus(405, { headers: { Allow: undefined } }), ["MAP-10.5"]],
  "leaves a method out of Allow": [onStatus(405, { headers: { Allow: "GET, HEAD" } }), ["MAP-10.5"]],

  "grants a preflight without an ok status": [onMethod("OPTIONS", { status: 405 }), ["CORS-3.6[allowed]"]],
  "grants a preflight no method": [granting({ [METHODS]: undefined }), ["CORS-3.6[allowed]"]],
  "grants a preflight no header": [granting({ [HEADERS]: undefined }), ["CORS-3.6[allowed]"]],
  "names all the allowed origins at once": [
    granting({ [ORIGIN]: "https://admin.example, https://shop.example" }),
    ["CORS-3.6[allowed]", "CORS-6.10[allowed]"],
  ],
  "shares with an origin that is not allowed": [{ allowsOrigin: () => true }, ["CORS-3.6[other]", "CORS-6.10[other]"]],

  "takes every dated copy for fresh": [
    { isFresh: () => true },
    [
      "COND-1.1[earlier]",
      "COND-3.4[unknown-time]",
      ...rows("COND-4.5", "rfc-850 rfc-850-century asctime zero words iso-8601"),
    ],
  ],
  "answers 304 to a date that nothing checked": [
    sending((_, { headers }) => "if-modified-since" in headers && { status: 304 }),
    ["COND-3.4[no-check]"],
  ],
  "reads any text as a date": [{ readDate: Date.parse }, ["COND-4.5[iso-8601]"]],
  "puts every two-digit year in this century": [
    { readDate: (text) => Date.parse(text.replace(/-(\d\d) /, "-20$1 ")) },
    ["COND-4.5[rfc-850-century]"],
  ],
  "reads only the preferred form of date": [
    { readDate: (text) => (/^\w{3},/.test(text) ? USUAL.readDate(text) : Number.NaN) },
    rows("COND-4.10", "rfc-850 asctime"),
  ],
  "takes the same second, or no date, for a change": [
    { isNewer: (time, date) => !(time < date) },
    [...rows("COND-4.6", "rfc-850 asctime"), "COND-12.11[same]", "COND-12.1[not-a-date]"],
  ],
  "ignores If-Unmodified-Since": [ignoring("if-unmodified-since"), ["COND-12.13", "COND-12.11[earlier]"]],

  "ignores If-None-Match": [
    ignoring("if-none-match"),
    [...rows("COND-11.9", "same head in-list"), "COND-11.11", ...rows("COND-11.12", "same star")],
  ],
  "compares If-None-Match strongly": [{ weakMatch: USUAL.strongMatch }, rows("COND-11.9", "weak-sent weak-resource")],
  "finds a match in any If-None-Match": [
    { weakMatch: () => true },
    [...rows("COND-11.9", "other longer letter-case not-in-list"), "COND-11.3[other]"],
  ],
  "ends a tag at a comma": [{ tagsIn: (list) => list.split(/, ?/) }, ["COND-11.9[comma-in-tag]"]],
  "prefers If-Modified-Since to the tag": [
    preferring("if-modified-since", "if-none-match"),
    rows("COND-11.10", "stale-tag fresh-tag no-etag"),
  ],
  "drops the ETag from a 304": [onStatus(304, { headers: { ETag: undefined } }), ["COND-11.11"]],
  "sends another ETag with a 304": [onStatus(304, { headers: { ETag: '"v1"' } }), ["COND-11.11"]],
  "sends content with a 304": [onStatus(304, { stray: "figures" }), ["COND-11.11"]],
  "answers a failed If-None-Match with 400": [onStatus(412, { status: 400 }), ["COND-11.12[same]"]],
  "says 412, and updates all the same": [
    { stopsAtFailedCondition: false },
    ["COND-11.12[same]", "COND-12.11[earlier]", "COND-12.12[other]"],
  ],

  "ignores If-Match": [ignoring("if-match"), ["COND-12.12[other]"]],
  "compares If-Match weakly": [{ strongMatch: USUAL.weakMatch }, rows("COND-12.12", "weak-sent weak-resource")],
  "finds no match in any If-Match": [{ strongMatch: () => false }, rows("COND-12.4", "same in-list star")],
  "prefers If-Unmodified-Since to the tag": [preferring("if-unmodified-since", "if-match"), ["COND-12.6"]],
  "updates, and says 412 for the date beside If-Match": [
    { ...preferring("if-unmodified-since", "if-match"), stopsAtFailedCondition: false },
    ["COND-12.6"],
  ],
};
