// For each explanation, by words of its title: a scene that it fits, and then scenes that come close.
import {
  answer,
  bootError,
  CORS_REFUSAL,
  FILE,
  json,
  NOT_FOUND,
  OK,
  PORTED,
  pair,
  plus,
  problem,
  step,
  tomcatPage,
  typed,
  VARY,
  whitelabel,
} from "../support/sightings";

const empty = (status, headers = {}) => answer(status, "", headers);
const allowing = (status, allow) => empty(status, { allow });
const accepting = (accept) => ({ headers: { accept } });
const events = (text) => typed(200, "text/event-stream", text);
const cookies = (given, ...lines) => plus(given, { "set-cookie": lines.join("\n") });

const HTML = typed(200, "text/html", "<p>Tea</p>");
const PNG = typed(200, "image/png", "tea");
const CSV = typed(200, "text/csv", "1;2");
const CAUGHT = json(500, { code: "INTERNAL" });
const ECHO = typed(405, "message/http", "TRACE /error HTTP/1.1");
const STATIC = plus(FILE, VARY);
const CACHED = { "cache-control": "max-age=60" };
const DATE = { "last-modified": "Fri, 01 Mar 2024 10:00:00 GMT" };
const AT_OFFSET = { timestamp: "2024-03-01T10:00:00.123+00:00" };
const AT_Z = { timestamp: "2024-03-01T10:00:00.123Z" };
const TAG = { etag: '"v2"' };
const GRANT = { ...VARY, "access-control-allow-origin": "https://shop.example" };
const FOREIGN = { headers: { origin: "https://elsewhere.example" } };
const RANGE = { headers: { range: "bytes=0-1" } };
const PART = typed(206, "text/plain", "01");
const EVERY_METHOD = "GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS";
const HIGHER = accepting("*/*, text/html;q=0.5");
const FAMILY = accepting("application/*, image/png");
const PREFIXED = { target: "/no-such-path" };

const REMOVED = pair("plain", OK, NOT_FOUND);
const BROKEN = pair("plain", OK, bootError(500));
const CLOSED = pair("plain", OK, empty(401));
const BAD_ESCAPE = pair("broken-path-escape", tomcatPage(400));
const NO_ADVICE = pair("other-method", bootError(405), problem(405), { method: "GET" });
const HIDDEN = pair("unmapped", NOT_FOUND, empty(401));
const GRANTED = pair("cross-origin", plus(OK, GRANT));
const RANGES = pair("range", PART, PART, RANGE);

/** One probe that fits among some pairs, and does not among others. */
const among = (subject, fitting, ...misleading) => [
  [subject, ...fitting],
  ...misleading.map((others) => [subject, ...others]),
];

// biome-ignore format: a scene takes one line
export const SCENES = {
  "answered like one that no route has": [
    ...among(pair("trailing-slash", OK, NOT_FOUND), [], [REMOVED], [pair("unmapped", NOT_FOUND, CAUGHT)]),
    [pair("trailing-slash", OK, bootError(500))],
    [pair("trailing-slash", empty(308), NOT_FOUND, { method: "POST" })],
    [pair("trailing-slash", plus(empty(401), VARY), empty(401)), pair("plain", plus(empty(401), VARY)), pair("unmapped", plus(empty(401), VARY), empty(401))],
  ],
  "ends in a wildcard": [
    ...among(pair("trailing-slash", OK, HTML, {}, { fitsWiderRoute: true }), [], [pair("plain", OK, HTML)]),
    [pair("trailing-slash", OK, HTML)],
  ],
  "no UTF-8 is now refused": [
    ...among(pair("latin-1-path-escape", NOT_FOUND, tomcatPage(400)), [BAD_ESCAPE], []),
    [pair("latin-1-path-escape", OK, bootError(400)), BAD_ESCAPE],
    [pair("latin-1-path-escape", CAUGHT, json(400, {})), pair("broken-path-escape", CAUGHT, json(400, {}))],
  ],
  "welcome page": among(pair("doubled-root", HTML, NOT_FOUND), [pair("welcome-page", HTML)], [pair("welcome-page", HTML, NOT_FOUND)]),
  "parsed patterns": among(pair("doubled-slash", OK, NOT_FOUND), [], [REMOVED]),
  "trailing slash now reaches": among(pair("trailing-slash", NOT_FOUND, OK), [], [pair("plain", NOT_FOUND, OK)], step(3.5, 2.7)),
  "doubled slash now reaches": [[pair("doubled-slash", NOT_FOUND, OK)], [pair("doubled-slash", NOT_FOUND, HTML)]],
  "letter case now reaches": [[pair("capital-letter", NOT_FOUND, OK)], [pair("capital-letter", NOT_FOUND, HTML)]],
  "where Spring 5.3 lets it": [
    [pair("trailing-slash", OK, PORTED[1].new), ...PORTED],
    [pair("trailing-slash", FILE, PORTED[1].new), pair("plain", FILE), ...PORTED],
  ],
  "follows a semicolon": among(pair("semicolon", OK, NOT_FOUND), [], [REMOVED], step(3.5, 3.5)),
  "a malformed escape is no longer": [[pair("broken-path-escape", tomcatPage(400), NOT_FOUND)], [pair("broken-path-escape", tomcatPage(400), empty(400))]],
  "an escaped slash is no longer": among(pair("escaped-slash", tomcatPage(400), OK), [], step(3.5, 3.5)),
  "no UTF-8 is no longer": [[pair("latin-1-path-escape", tomcatPage(400), OK)], [pair("latin-1-path-escape", bootError(400), OK)]],

  "no longer echoes": [[pair("trace", ECHO, empty(405))], [pair("trace", typed(200, "message/http", "TRACE /"), empty(405))]],
  "the length 0": among(pair("head", empty(202, { "content-length": "0" }), empty(202)), [pair("plain", empty(202))], []),
  "the dispatch to it is a GET": [
    [pair("trace", empty(405), bootError(405))],
    [pair("trace", empty(405), json(405, { code: "METHOD" }))],
    [pair("other-method", empty(405), bootError(405), { method: "GET" })],
  ],
  "where it gave 501": [[pair("other-method", empty(501), empty(405))], [pair("other-method", empty(501), empty(405), { method: "POST" })]],
  "`Accept-Query`": [[pair("options", empty(200), empty(200, { "accept-query": "" }))], [pair("options", empty(200), empty(200, { "accept-query": "text/csv" }))]],
  "lists QUERY too": [
    [pair("options", allowing(200, EVERY_METHOD), allowing(200, `${EVERY_METHOD},QUERY`))],
    [pair("options", allowing(200, "GET,HEAD,OPTIONS"), allowing(200, "GET,HEAD,OPTIONS,QUERY"))],
  ],
  "does not take gives 404": among(pair("other-method", allowing(405, "GET"), empty(404)), [], [REMOVED]),
  "no longer has `Allow`": [[pair("other-method", allowing(405, "GET"), empty(405))], [pair("other-method", allowing(405, "GET, PUT"), allowing(405, "GET"))]],
  "now lists HEAD or OPTIONS": [
    [pair("other-method", allowing(405, "GET"), allowing(405, "GET, HEAD"))],
    [pair("other-method", allowing(405, "GET"), allowing(405, "GET, HEAD, PUT"))],
  ],
  "HEAD is no longer": among(pair("head", empty(200), empty(405)), [], [REMOVED], [BROKEN]),
  "OPTIONS is no longer answered": among(pair("options", allowing(200, "GET"), empty(404)), [], [REMOVED]),
  "leaves out HEAD or OPTIONS": [
    [pair("options", allowing(200, "GET,HEAD,OPTIONS"), allowing(200, "GET, HEAD"))],
    [pair("options", allowing(200, "GET,HEAD,PUT,OPTIONS"), allowing(200, "GET, HEAD"))],
  ],
  "`Accept-Patch`": [
    [pair("options", empty(200, { allow: "PATCH", "accept-patch": "text/csv" }), allowing(200, "PATCH"))],
    [pair("options", empty(200, { allow: "PATCH", "accept-patch": "" }), allowing(200, "PATCH"))],
  ],
  "TRACE is no longer refused": among(pair("trace", empty(405), OK), PORTED, []),

  "406 now lists": [[pair("wrong-accept", empty(406), empty(406, { accept: "text/csv" }))], [pair("wrong-accept", empty(406, { accept: "text/xml" }), empty(406, { accept: "text/csv" }))]],
  "range of higher quality": among(pair("ranked-accept", HTML, OK, HIGHER), [pair("browser-accept", HTML)], [pair("browser-accept", HTML, OK)]),
  "range of another family": [[pair("ranked-accept", OK, PNG, FAMILY)], [pair("ranked-accept", OK, CSV, FAMILY)]],
  "over 50 types is now": [...among(pair("long-accept", OK, empty(406)), [], [pair("plain", OK, empty(406))]), [pair("long-accept", OK, empty(431))]],
  "sets as a header": among(
    pair("plain", typed(200, "text/plain", "1;2"), CSV),
    [pair("wrong-accept", typed(200, "application/x-unheard-of", "1;2"), CSV)],
    [pair("wrong-accept", typed(200, "application/x-unheard-of", "1;2"), empty(406))],
  ),
  "many ranges": among(pair("many-ranges-accept", bootError(500), OK), [], [pair("plain", bootError(500), OK)]),
  "accepts no type for its body": among(
    pair("wrong-accept", empty(406), empty(406, { location: "/orders/8" })),
    [pair("plain", plus(OK, { location: "/orders/7" }))],
    [pair("plain", OK, plus(OK, { location: "/orders/7" }))],
  ),
  "a parameter twice": [[pair("repeated-parameter-accept", OK, empty(406))], [pair("repeated-parameter-accept", OK, bootError(500))]],
  "served all the same": [[pair("wrong-accept", empty(406), OK)], [pair("wrong-accept", empty(406), CSV)]],
  "malformed `Accept` is let through": among(pair("malformed-accept", empty(406), OK), [], step(3.5, 3.5)),
  "over 50 types no longer": among(pair("long-accept", empty(406), bootError(500)), [], [BROKEN]),
  "406 no longer lists": among(pair("wrong-accept", empty(406, { accept: "text/csv" }), empty(406)), [], step(3.5, 2.7)),
  "holds them back": among(pair("wrong-accept", empty(406), empty(406, TAG)), [pair("plain", plus(OK, TAG)), ...PORTED], PORTED),

  "before the interceptors": among(pair("preflight", empty(401), empty(401, GRANT)), [GRANTED], [pair("cross-origin", OK, plus(OK, GRANT))]),
  "stray bracket": [
    ...among(pair("bracket-origin", STATIC, CORS_REFUSAL), [pair("cross-origin", OK, OK, FOREIGN)], [pair("cross-origin", OK, CORS_REFUSAL, FOREIGN)]),
    [pair("bracket-origin", OK, CORS_REFUSAL), pair("cross-origin", OK, OK, FOREIGN)],
  ],
  "is no URI": among(pair("malformed-origin", STATIC, CORS_REFUSAL), [pair("cross-origin", OK, OK, FOREIGN)], [pair("cross-origin", OK, CORS_REFUSAL, FOREIGN)]),
  "gets 200 and no CORS headers": [
    ...among(pair("preflight", CORS_REFUSAL, empty(200)), [], [pair("cross-origin", CORS_REFUSAL, OK)], [pair("preflight", empty(200, GRANT), empty(200))]),
    [pair("preflight", CORS_REFUSAL, empty(200, GRANT))],
    [pair("preflight", empty(403), empty(200)), pair("options", empty(403), empty(200))],
    [pair("preflight", empty(403), empty(200)), pair("options", empty(200)), pair("cross-origin", empty(403), OK)],
  ],
  "no longer has `Vary: Origin`": [
    ...among(pair("plain", STATIC, FILE), [], [pair("cross-origin", plus(FILE, GRANT), FILE)], [pair("unmapped-cross-origin", CORS_REFUSAL, bootError(404))]),
    [pair("plain", plus(OK, VARY), OK)],
  ],
  "now reaches its handler": among(pair("cross-origin", CORS_REFUSAL, OK), [GRANTED], [pair("cross-origin", plus(OK, GRANT), OK)]),
  "grants nothing": among(pair("preflight", CORS_REFUSAL, empty(204)), [pair("preflight", empty(200, GRANT))], [pair("preflight", empty(200, GRANT), empty(204))]),
  "is not refused with 403": among(pair("preflight", CORS_REFUSAL, empty(404)), PORTED, [], [REMOVED, ...PORTED]),
  "has no `Vary: Origin`": [[pair("plain", STATIC, FILE), ...PORTED], [pair("plain", plus(OK, VARY), OK), ...PORTED]],

  "names another version is now refused": among(pair("stale-update", OK, empty(412)), [], [pair("plain", OK, empty(412))]),
  "`If-None-Match: *`": [[pair("create-only", OK, empty(412))], [pair("create-only", OK, empty(409))]],
  "now ignored beside": among(pair("stale-tag-fresh-date", empty(304), OK), [pair("fresh-date", empty(304))], [pair("fresh-date", empty(304), OK)]),
  "412 to GET now leaves out": [[pair("unmodified-since", empty(412, DATE), empty(412))], [pair("unmodified-since", empty(412, CACHED), empty(412))]],
  "304 now says": among(pair("fresh-date", empty(304), empty(304, CACHED)), [pair("plain", plus(FILE, CACHED))], [pair("plain", FILE, plus(FILE, CACHED))], [pair("plain", plus(OK, CACHED))]),
  "has the current ETag": among(pair("fresh-tag", empty(304), OK), [pair("plain", plus(OK, TAG))], [pair("plain", plus(OK, TAG), OK)]),
  "has the current date": among(pair("fresh-date", empty(304), OK), [pair("plain", plus(OK, DATE))], [pair("plain", plus(OK, DATE), OK)]),
  "goes by the tag": among(pair("stale-tag-fresh-date", OK, empty(304)), [], step(3.5, 2.7)),
  "`If-Unmodified-Since` fails": [[pair("unmodified-since", empty(412), plus(OK, DATE))], [pair("unmodified-since", empty(412), OK)]],
  "which Spring leaves out": among(pair("unmodified-since", empty(412), empty(412, DATE)), [], step(3.5, 2.7)),
  "is carried out": among(pair("stale-update", empty(412), OK), [], step(3.5, 3.5)),
  "ignores that header": among(pair("stale-match", OK, empty(412)), [], step(3.5, 3.5)),
  "304 no longer says": among(pair("fresh-date", empty(304, CACHED), empty(304)), [pair("plain", plus(FILE, CACHED))], [pair("plain", plus(FILE, CACHED), FILE)]),

  "now sent whole": among(pair("range-of-other-version", PART, FILE), [RANGES], [pair("range", PART, FILE)]),
  "`Range` is ignored": among(pair("range-beyond-end", empty(416), FILE, RANGE), [pair("range", PART, FILE)], [RANGES]),
  "before 7.1 sends the range": among(pair("range-of-other-version", PART, FILE), [RANGES, ...PORTED], PORTED),
  "`Content-Range`": among(pair("range-beyond-end", empty(416, { "content-range": "bytes */10" }), empty(416)), [], step(3.5, 3.5)),

  "keeps the locale": among(
    pair("locale-switch", cookies(NOT_FOUND, "lang=x; Path=/"), cookies(NOT_FOUND, "lang=x; Path=/; SameSite=Lax")),
    [],
    [pair("unmapped", cookies(NOT_FOUND, "lang=x; Path=/"))],
  ),
  "forwarded port": [[pair("malformed-forwarded-port", tomcatPage(500), empty(400))], [pair("malformed-forwarded-port", NOT_FOUND, empty(400))]],
  "forwarded prefix": among(
    pair("forwarded-prefix", bootError(404, { path: "/no-such-path" }), bootError(404, { path: "/outer/no-such-path" }), PREFIXED),
    [pair("malformed-forwarded-port", empty(400))],
    [pair("malformed-forwarded-port", NOT_FOUND, empty(400))],
  ),
  "keeps the query": [
    [pair("slash-before-query", empty(308, { location: "/a" }), empty(308, { location: "/a?page=2" }), { target: "/a/?page=2" })],
    [pair("slash-before-query", empty(302, { location: "/login" }), empty(302, { location: "/login?next=a" }), { target: "/a/?page=2" })],
  ],

  "empty 401 or 403": among(pair("other-method", bootError(405), empty(401)), [HIDDEN], [], [HIDDEN, CLOSED]),
  "firewall refuses gives 400": among(pair("semicolon", bootError(500), bootError(400)), [pair("doubled-root", bootError(500), bootError(400))], [pair("doubled-root", NOT_FOUND)]),
  "TRACE gives 400": [[pair("trace", tomcatPage(405), empty(400))], [pair("trace", empty(405), empty(400))]],
  "can't read them": among(pair("unmapped-cross-origin", empty(401, GRANT), empty(401)), [pair("preflight", empty(200, GRANT))], [pair("preflight", empty(200, GRANT), empty(401))]),

  "where it had none": [...among(pair("wrong-accept", empty(406), problem(406)), [], [NO_ADVICE]), [pair("plain", empty(404), problem(404))]],
  "by an exception handler of the service": [
    ...among(pair("unmapped", NOT_FOUND, CAUGHT), [], [NO_ADVICE]),
    [pair("unmapped", NOT_FOUND, HTML)],
    [pair("unmapped", NOT_FOUND, bootError(500))],
    [pair("unmapped", NOT_FOUND, json(401, { code: "LOGIN" }))],
    [pair("unmapped", NOT_FOUND, json(404, { code: "MISSING" }))],
    [pair("plain", bootError(404), CAUGHT), pair("unmapped", NOT_FOUND, CAUGHT)],
  ],
  "no longer by the error page": among(pair("unmapped", NOT_FOUND, plus(problem(404), VARY)), [], [NO_ADVICE]),
  "went to Boot's error page": [
    ...among(pair("plain", bootError(410), problem(410)), [NO_ADVICE], []),
    [pair("plain", bootError(500), problem(500)), NO_ADVICE],
    [pair("plain", bootError(409), problem(409, { type: "/sold-out" })), NO_ADVICE],
    [pair("other-method", bootError(405), problem(405)), pair("plain", STATIC), NO_ADVICE],
  ],
  "`about:blank`": [
    [pair("plain", problem(409, { type: "about:blank" }), problem(409))],
    [pair("plain", problem(409, { type: "/sold-out" }), problem(409))],
    [pair("plain", json(200, { type: "about:blank" }), json(200, {}))],
  ],
  "ends in `Z`": [
    [pair("unmapped", bootError(404, AT_OFFSET), bootError(404, AT_Z))],
    [pair("plain", json(200, AT_OFFSET), json(200, AT_Z))],
    [pair("unmapped", bootError(404, AT_OFFSET), bootError(404, { timestamp: 1709287200000 }))],
    [pair("unmapped", bootError(404, AT_OFFSET), bootError(404, AT_Z)), ...step(3.5, 3.5)],
  ],
  "305, 419 or 420": [[pair("plain", bootError(419), { ...bootError(419), status: 500 })], [pair("plain", bootError(419), bootError(500))]],
  "`instance`": [[pair("plain", problem(409, { instance: "/orders" }), problem(409))], [pair("plain", problem(409, { instance: "/errors/7" }), problem(409))]],
  "`requestId`": [
    ...among(pair("plain", bootError(500), bootError(500, { requestId: "a" })), [], step(3.5, 3.5)),
    [pair("plain", OK, json(200, { item: "tea", requestId: "a" }))],
  ],
  "with Boot's JSON": among(pair("plain", bootError(500), CAUGHT), PORTED, []),
  "an error as a page": among(pair("unmapped-page", whitelabel(404), json(404, {})), PORTED, []),
  "neither JSON nor HTML": among(pair("wrong-accept", empty(406), json(406, {})), PORTED, []),
  "no longer answered with a problem detail": [
    ...among(pair("other-method", problem(405), json(405, {})), PORTED, []),
    [pair("plain", problem(409), json(409, {})), ...PORTED],
  ],

  "has a `data` field": [[pair("plain", events("data:a\nb\n\n"), events("data:a\ndata:b\n\n"))], [pair("plain", events("data:a\nb\n\n"), events("data:a\ndata:c\n\n"))]],
  "the session's cookie": [
    [pair("plain", cookies(OK, "JSESSIONID=x", "theme=x"), cookies(OK, "theme=x"))],
    [pair("plain", cookies(OK, "JSESSIONID=x"), OK)],
    [pair("plain", cookies(OK, "JSESSIONID=x"), cookies(OK, "SESSION=x"))],
  ],
  "where it was added": among(pair("plain", plus(OK, { "cache-control": "private, max-age=60" }), plus(OK, CACHED)), step(3.5, 4), [], step(4, 4.2)),
  "space now follows": [[pair("plain", events("data:a\n\n"), events("data: a\n\n"))], [pair("plain", events("data:a\n\n"), events("data: b\n\n"))]],
};
