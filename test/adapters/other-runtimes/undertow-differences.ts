import { ON_JETTY } from "./jetty-differences";
import { body, FORM, header, LONG_HEAD, LONG_PART, MANY_PARTS, PART, status, UPLOAD } from "./probing";

const asOnJetty = (reason) => ON_JETTY[`Jetty${reason}`];
const get = (path, headers = {}) => ({ line: `GET ${path}`, headers });
const upload = (path, content, headers = UPLOAD) => ({ line: `POST ${path}`, headers, body: content });

/** The request, what to read off its response, and what Tomcat and Undertow give. */
export const ON_UNDERTOW = {
  "Undertow has no switch that forbids TRACE": asOnJetty(" has no switch that forbids TRACE"),
  "Undertow's echo of a TRACE has every header": asOnJetty("'s echo has every header"),
  "Undertow's HttpServlet sends no Allow with its 405": asOnJetty("'s HttpServlet sends no Allow with its 405"),
  "Undertow gives HEAD the length of what was written, even of nothing": asOnJetty(
    " gives HEAD the length of what was written, even of nothing",
  ),
  "Undertow keeps a header that is set after an error was sent": asOnJetty(
    " keeps a header that is set after an error was sent",
  ),
  "Undertow does not report a session attribute that is replaced by itself": asOnJetty(
    " does not report a session attribute that is replaced by an equal one",
  ),
  "Undertow reads Accept-Language by rules of its own": asOnJetty(" reads Accept-Language by rules of its own"),
  "Undertow puts the query before the parts": asOnJetty(" puts the query before the parts"),
  "Undertow can send two content types": asOnJetty(" can send two content types"),
  "Undertow's HttpServlet compares modification times to the millisecond": asOnJetty(
    "'s HttpServlet compares modification times to the millisecond",
  ),
  "Undertow's HttpServlet throws on a malformed date": asOnJetty("'s HttpServlet throws on a malformed date"),
  "Undertow does not commit when a length is declared that has been reached": asOnJetty(
    " does not commit when a length is declared that has been reached",
  ),
  "Undertow keeps the letter case of a header's name": asOnJetty(" keeps the letter case of a header's name"),
  "Undertow answers 400 to a broken escape in the query": asOnJetty(" answers 400 to a broken escape in a field"),
  "Undertow keeps the type and the length of a response that has no content": asOnJetty(
    " keeps the type of a response that has no content",
  ),
  "Undertow removes a header that is set to null": asOnJetty(" removes a header that is set to null"),
  "Undertow answers 500 if a TRACE is echoed after an error was sent": [
    { line: "TRACE /error-first" },
    status,
    404,
    500,
  ],
  "Undertow passes on paths that Tomcat refuses or resolves": [get("/a%2Fb"), status, 400, 200],
  "Undertow reads a form for any method": [
    { line: "DELETE /parameter", headers: FORM, body: "q=tea" },
    body,
    "null",
    "tea",
  ],
  "Undertow gives each request a session object of its own": [get("/same-session"), body, "true", "false"],
  "Undertow parses only multipart/form-data, in lower case": [
    upload("/parts", PART, { "content-type": "MultiPart/Form-Data; boundary=x" }),
    status,
    200,
    500,
  ],
  "Undertow takes a multipart body with no boundary for an empty one": [
    upload("/parts", "1;2", { "content-type": "multipart/form-data" }),
    status,
    500,
    200,
  ],
  "Undertow deletes an upload as soon as the response is whole": [get("/late-part"), body, "true", "false"],
  "Undertow parses parts by rules of its own": [
    upload("/parts", PART, { "content-type": 'multipart/form-data; Boundary="x"' }),
    body,
    "1",
    "0",
  ],
  "Undertow throws when a parameter is read beside an upload that failed": [
    upload("/parameter", PART.slice(0, -9)),
    status,
    200,
    500,
  ],
  "Undertow names an IPv6 server without its brackets": [get("/server", { host: "[::1]:81" }), body, "[::1]", "::1"],
  "Undertow reads a year of two digits by a rule of its own": [
    get("/year", { date: "Friday, 01-Mar-69 10:00:00 GMT" }),
    body,
    "2069",
    "1969",
  ],
  "Undertow reads cookies by rules of its own": [
    get("/cookie", { cookie: "theme=ZGFyaw==" }),
    body,
    "ZGFyaw==",
    "ZGFyaw",
  ],
  "Undertow cuts a header's characters down to one byte": [get("/price"), header("x-price"), undefined, "7¬7"],
  "Undertow sends no length after a Content-Length that is no number": [
    get("/odd-length-and-body"),
    header("content-length"),
    "3",
    undefined,
  ],
  "Undertow resumes async work that was started in a forward at the path of the first request": [
    get("/forward-to-async"),
    body,
    "/async",
    "/forward-to-async",
  ],
  "Undertow answers 500 if the error page fails": [get("/conflict"), status, 409, 500],
  "Undertow tells an included servlet the mapping of the one that includes it": [
    get("/include?of=mapping"),
    body,
    "[part]",
    "[include]",
  ],
  "Undertow lets a redirect in an include drop what was written": [get("/include?of=redirect"), body, "[]", "]"],
  "Undertow ignores a flush in an include": [get("/include?of=flush"), body, "[true]", "[false]"],
  "Undertow still calls a request forwarded after the forward has returned": [
    get("/after-forward"),
    body,
    "REQUEST",
    "FORWARD",
  ],
  "Undertow forwards a response that is committed": [get("/late-forward"), body, "refused", "sorry"],
  "Undertow takes a request head of more than 8 KiB": [{ line: "GET /a", headers: LONG_HEAD }, status, 400, 200],
  "Undertow does not redirect a context path without its slash": [{ line: "GET ", mapping: "/" }, status, 302, 200],
  "Undertow takes more than 50 parts": [
    { line: "POST /parts", headers: UPLOAD, body: MANY_PARTS },
    (response) => status(response) === 200,
    false,
    true,
  ],
  "Undertow takes a part with more than 512 bytes of headers": [
    { line: "POST /parts", headers: UPLOAD, body: LONG_PART },
    (response) => status(response) === 200,
    false,
    true,
  ],
  "Undertow shows the error page of an async dispatch before the async work is complete": [
    { line: "GET /async-refused" },
    body,
    "true",
    "false",
  ],
};
