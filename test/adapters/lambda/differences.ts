import { FORM, PART, UPLOAD } from "../other-runtimes/probing";

const send = (line, headers = {}, body = undefined) => ({ application: "usual", line, headers, body });
const get = (path, headers = {}) => send(`GET ${path}`, headers);
const prefixed = (question) => ({ ...question, application: "prefixed" });
const thenSeen = (path) => [get(path), get("/seen")];
const typed = (type) => get(`/typed?type=${encodeURIComponent(type)}`);

const status = (answer) => answer.status;
const body = (answer) => answer.body;
const header = (name) => (answer) => answer.headers[name];
const bodyHas = (part) => (answer) => answer.body.includes(part);

const LARGE_FILE = PART.replace('"tag"', '"sheet"; filename="a.csv"').replace("march", "a".repeat(2 ** 20 + 1));

/** For each reason: requests, what to read off the last answer, and what Tomcat and the library's handler give. */
export const ON_LAMBDA = {
  "An exception that nothing resolves is answered with 502, not 500": [
    [get("/throws"), status, 500, 502],
    [get("/throws"), bodyHas("Gateway Timeout"), false, true],
  ],
  "There is no error dispatch": [[get("/conflict"), bodyHas('"status":409'), true, false]],
  "A committed response still takes a status, an error and headers": [
    [get("/after-commit"), status, 200, 202],
    [get("/after-commit"), header("x-late"), undefined, "yes"],
    [get("/error-after-commit"), status, 200, 404],
  ],
  "The handler hangs if an async result comes after the first dispatch has returned": [
    [get("/instant"), body, "42", "42"],
    [get("/slow"), status, 200, "no answer"],
  ],
  "Async work never times out": [[get("/never"), status, 503, "no answer"]],
  "Nothing flushes the response after async work, so the handler hangs on an answer that does not flush itself": [
    [get("/bodiless"), status, 202, "no answer"],
  ],
  "Async work is never completed, so nothing that waits for its end is called": [
    [thenSeen("/watched"), body, "onCompletion", "null"],
  ],
  "The async dispatch gets the first request and response, not the wrappers that startAsync was given": [
    [get("/tagged"), status, 200, 502],
  ],
  "A forward in the async dispatch runs its target twice": [[get("/detoured"), body, "42", "42/path"]],
  "A request's dispatcher type turns to ASYNC as soon as async work starts": [
    [get("/starts"), body, "REQUEST", "ASYNC"],
  ],
  "The handler returns at the first flush of a stream, and the rest is lost": [
    [get("/stream"), body, "tea,rice", "tea,"],
  ],
  "What is written after a flush is lost, unless another flush follows": [
    [get("/two-pieces"), body, "tea,rice", "tea,"],
  ],
  "A trailing slash is removed from the path, and a doubled slash becomes one": [
    [get("/path/a/"), body, "/path/a/", "/path/a"],
    [get("/path/a//b"), body, "/path/a//b", "/path/a/b"],
  ],
  "A filter's URL pattern is compared with the undecoded path, and can't name an extension": [
    [get("/admin/users"), status, 403, 403],
    [get("/%61dmin/users"), status, 403, 200],
    [get("/may.csv"), status, 403, 200],
  ],
  "The fields of an upload are no parameters": [
    [send("POST /parameter", UPLOAD, PART.replace("tag", "q")), body, "march", "null"],
  ],
  "The limits on an upload's size are ignored": [[send("POST /parts", UPLOAD, LARGE_FILE), status, 413, 200]],
  "getParts gives no parts, and no error, for a body that is broken or is no upload": [
    [send("POST /parts", UPLOAD, PART.slice(0, -9)), status, 500, 200],
    [send("POST /parts"), status, 500, 200],
  ],
  "An upload is parsed only for POST": [[send("PUT /parts", UPLOAD, PART), body, "1", "0"]],
  "An include sets its attributes under javax.servlet, so Spring does not know that it is in one": [
    [get("/includes?target=/included-as"), body, "/included-as", "null"],
  ],
  "An include or a forward changes the request's path and dispatcher type for good": [
    [thenSeen("/after-include"), bodyHas("INCLUDE /silent"), false, true],
    [thenSeen("/after-forward"), body, "REQUEST /after-forward", "FORWARD /silent"],
  ],
  "An include commits the response, and is refused for a response that is committed": [
    [thenSeen("/after-include"), bodyHas("true"), false, true],
    [get("/includes-late"), status, 200, 502],
  ],
  "An error that an include sends is not ignored": [[get("/includes?target=/conflict"), status, 200, 409]],
  "The target of a forward or an include is taken as a whole path, even if it has a query or is relative": [
    [get("/forwards?target=%2Fparameter%3Fq%3Dtea"), status, 200, 404],
    [get("/path/forwards?target=list"), status, 200, 404],
  ],
  "A servlet that is not loaded on start-up is never initialised, and each request for it fails": [
    [get("/lazy"), status, 200, 502],
  ],
  "The dispatcher's mapping / can win over another servlet's exact one": [[get("/status"), status, 200, 404]],
  "The servlet path is always empty, so a dispatcher's prefix counts as part of each route": [
    [prefixed(get("/api/servlet-path")), body, "/api", ""],
  ],
  "A request for a servlet's prefix itself fails with an index out of bounds": [
    [prefixed(get("/api/path")), status, 200, 200],
    [prefixed(get("/api")), status, 404, 502],
  ],
  "A path that no servlet is mapped to is answered with an empty 200": [
    [prefixed(get("/elsewhere")), status, 404, 200],
  ],
  "setCharacterEncoding rewrites the request's Content-Type, so Boot's UTF-8 replaces the charset of any body": [
    [
      send("POST /text", { "content-type": "text/plain;charset=windows-1252" }, Buffer.from([0x37, 0x80])),
      body,
      "7€",
      "7\ufffd",
    ],
    [send("POST /type", { "content-type": "text/plain;charset=klingon" }), bodyHas("klingon"), true, false],
  ],
  "A default charset can't be set: a request has ISO-8859-1 if it has a Content-Type, and else none": [
    [prefixed(send("POST /api/charset", { "content-type": "text/plain" })), body, "windows-1252", "ISO-8859-1"],
    [prefixed(get("/api/charset")), body, "windows-1252", "null"],
  ],
  "The escapes of a form are read as UTF-8, whatever the request's charset": [
    [
      prefixed(
        send("POST /api/parameter", { "content-type": `${FORM["content-type"]};charset=windows-1252` }, "q=%E9"),
      ),
      body,
      "é",
      "\ufffd",
    ],
  ],
  "A form's field with no value is lost, and one with a broken escape fails the request": [
    [send("POST /parameter", FORM, "q"), body, "", "null"],
    [send("POST /parameter", FORM, "a=50%&q=tea"), status, 200, 502],
  ],
  "A parameter is found by its name in any letter case": [[get("/parameter?Q=tea"), body, "null", "tea"]],
  "A header's name keeps its letter case": [
    [get("/names", { "Due-Date": "May" }), body, '["due-date"]', '["Due-Date"]'],
  ],
  "Cookies keep their quotes, and one with spaces around its = or with other characters than ASCII is dropped": [
    [get("/theme", { cookie: 'theme="dark"' }), body, "dark", '"dark"'],
    [get("/theme", { cookie: "theme = dark" }), body, "dark", "none"],
    [get("/theme", { cookie: "theme=\u00c3\u00a9" }), bodyHas("none"), false, true],
  ],
  "A date in a header is read only in the form of RFC 1123, by other rules than Tomcat's": [
    [get("/since", { "if-modified-since": "Friday, 01-Mar-24 10:00:00 GMT" }), body, "1709287200000", "-1"],
    [get("/since", { "if-modified-since": "1 Mar 2024 10:00 GMT" }), status, 500, 200],
  ],
  "Accept-Language is read without checks, and all that follows a language is taken for a country": [
    [get("/locale", { "accept-language": "fr;q=high, de;q=0.1" }), status, 200, 502],
    [get("/locale", { "accept-language": "zh-Hant-TW" }), body, "zh-TW", "zh"],
    [get("/locale", { "accept-language": "" }), body, "en", "und"],
  ],
  "setLocale sends the language without its country, and sets no charset": [
    [get("/swiss"), header("content-language"), "de-CH", "de"],
    [get("/english"), header("content-type"), "text/html;charset=UTF-8", "text/html"],
  ],
  "A Content-Type with a charset loses the parameters before it, and fails the request if one follows it": [
    [
      typed("text/csv;header=present;charset=UTF-8"),
      header("content-type"),
      "text/csv;header=present;charset=UTF-8",
      "text/csv; charset=UTF-8",
    ],
    [typed("text/csv;charset=UTF-8;header=present"), status, 200, 502],
  ],
  "A body whose last byte could begin a character of UTF-8 fails with an index out of bounds": [
    [get("/latin"), status, 200, 502],
  ],
  "Content-Length neither commits the response nor cuts its body": [[get("/too-long"), body, "1234", "123456"]],
  "A header that is set to null is removed": [[get("/unset"), header("content-disposition"), "attachment", undefined]],
  "The echo of a TRACE has every header, credentials too": [
    [send("TRACE /path", { authorization: "s3cret" }), bodyHas("s3cret"), false, true],
  ],
  "The server's name keeps the port of Host, and its port is 443 unless it is 80 or 3000": [
    [
      get("/server", { host: "shop.example:8443", "x-forwarded-port": "8443" }),
      body,
      "shop.example 8443",
      "shop.example:8443 443",
    ],
  ],
};
