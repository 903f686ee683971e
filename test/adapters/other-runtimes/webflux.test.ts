// Each reason in the baseline of spring-webflux is shown on an ordinary Boot application. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import {
  ask,
  body,
  compiled,
  FORM,
  header,
  LONG_HEAD,
  listening,
  scratch,
  status,
  testThatAllAreShown,
  UPLOAD,
} from "./probing";

const JSON_TYPE = { "content-type": "application/json" };
const MODIFIED = encodeURIComponent("Fri, 01 Mar 2024 10:00:00 GMT");
const LARGE_FILE = `--x\r\nContent-Disposition: form-data; name="sheet"; filename="a.txt"\r\n\r\n${"a".repeat(11 * 2 ** 20)}\r\n--x--\r\n`;
const get = (path, headers = {}) => ({ line: `GET /app${path}`, headers });
const post = (path, headers, content) => ({ line: `POST /app${path}`, headers, body: content });

/** The request, what to read off its response, and what WebFlux gives. */
const REASONS = {
  "A 405 has no Allow, and a 415 or a 406 no Accept": [
    { line: "PUT /app/assets/menu.txt" },
    (response) => [status(response), response.headers.allow],
    [405, undefined],
  ],
  "The answer to an error has a requestId too": [
    get("/nowhere"),
    async (response) => Object.keys(JSON.parse(await body(response))),
    ["timestamp", "path", "status", "error", "requestId", "message"],
  ],
  "A status that a handler declares with a reason is no error, and has no body": [
    get("/declared"),
    async (response) => [status(response), await body(response)],
    [409, ""],
  ],
  "A status that the cause of an error declares is ignored": [get("/caused"), status, 500],
  "Nothing is mapped to /error": [get("/error"), status, 404],
  "The welcome page gives 404, not 406, to a client that takes no HTML": [
    get("/", { accept: "application/json" }),
    async (response) => [status(response), await ask(server.url, get("/", { accept: "text/html" }), body)],
    [404, "Welcome"],
  ],
  "A missing entry of the model is not made from the parameter of its name": [get("/entry?motto=tea"), body, ""],
  "A form's fields are no parameters": [post("/parameter", FORM, "q=tea"), body, "null"],
  "A form can't be read as the body": [post("/body", FORM, "q=tea"), status, 415],
  "An object whose constructor can't be given its arguments gives 400, though the handler takes the errors": [
    get("/bound?quantity=two"),
    status,
    400,
  ],
  "A handler can't take the errors of a body": [post("/valid", JSON_TYPE, '{"quantity":1}'), status, 500],
  "A model method runs even if its attribute is there": [
    get("/title"),
    async (response) => [response.headers["x-ran"], await body(response)],
    ["own", "global"],
  ],
  "A controller with session attributes may be cached": [get("/title"), header("cache-control"), undefined],
  "Nothing guards against a reflected download": [get("/text/setup.bat"), header("content-disposition"), undefined],
  "No path is refused": [get("/text/../a%2Fb"), status, 200],
  "An ErrorResponseException gives 500 unless an advice answers it": [get("/busy"), status, 500],
  "An error that an exception handler fails on is offered to the advice again": [get("/fails"), body, "advice"],
  "An exception handler's body that the client does not accept gives 406": [
    get("/sold-out", { accept: "text/html" }),
    status,
    406,
  ],
  "An error reaches the filters as itself, with no wrapper": [
    get("/unresolved"),
    header("x-error"),
    "UnsupportedOperationException",
  ],
  "JSON is read as UTF-8, whatever charset it names": [
    post("/map", { "content-type": "application/json;charset=ISO-8859-1" }, Buffer.from('{"a":"é"}', "latin1")),
    status,
    400,
  ],
  "A range that is refused or comes in parts keeps the Content-Length of the whole file": [
    get("/assets/menu.txt", { range: "bytes=20-30" }),
    header("content-length"),
    "10",
  ],
  "A static file's answer does not vary by origin": [get("/assets/menu.txt"), header("vary"), undefined],
  "A static file's 304 does not say how long it may be cached": [
    get("/assets/menu.txt", { "if-modified-since": "Fri, 01 Jan 2100 00:00:00 GMT" }),
    (response) => [status(response), response.headers["cache-control"]],
    [304, undefined],
  ],
  "The hidden-method filter reads the form, and not the query": [
    post("/method?_method=PUT", FORM, "q=tea"),
    body,
    "POST",
  ],
  "For HEAD, a better path beats a mapping for HEAD itself": [{ line: "HEAD /app/orders/7" }, status, 201],
  "A Content-Length that the handler states is replaced by that of its body": [
    { line: "HEAD /app/entity?Content-Length=11" },
    header("content-length"),
    "3",
  ],
  "A body that nothing reads gives 415 for DELETE too": [
    { line: "DELETE /app/map", headers: { "content-type": "text/csv" }, body: "tea" },
    status,
    415,
  ],
  "A broken escape in the query gives 400": [get("/text?a=%zz"), status, 400],
  "A parameter with no value is null, and not empty": [get("/parameter?q"), body, "null"],
  "A click on an image button is no parameter of the button's name": [get("/button?save.x=1&save.y=2"), status, 400],
  "A blank path variable for a number gives 500": [get("/pages/%20"), status, 500],
  "An entry of the model is not converted to its argument's type": [get("/shop"), status, 500],
  "A header that is sent in two letter cases is doubled once the request is mutated": [
    get("/via", ["Host", "shop.example", "X-Via", "edge", "x-via", "cache"]),
    body,
    "[edge, cache, edge, cache]",
  ],
  "A header's name keeps its letter case": [get("/ticket", { "Due-Date": "May" }), body, "May"],
  "Cookies are read by Netty's strict rules, and are not decoded": [
    get("/cookie", { cookie: "theme=a%20b" }),
    body,
    "a%20b",
  ],
  "Accept-Language is read by other rules than Tomcat's": [
    get("/locale", { "accept-language": "fr;q=1.5, de;q=0.1" }),
    body,
    "null",
  ],
  "Dates in conditional requests are read by other rules than Tomcat's": [
    get(`/entity?Last-Modified=${MODIFIED}`, { "if-modified-since": "Fri, 01 Mar 2024 10:00:00 UTC" }),
    status,
    200,
  ],
  "An entity's Last-Modified is sent as it is written": [
    get("/entity?Last-Modified=yesterday"),
    header("last-modified"),
    "yesterday",
  ],
  "An ETag that the handler has set on the response is not checked for its entity": [
    get("/tagged", { "if-none-match": '"v1"' }),
    status,
    200,
  ],
  "An upload has no limit of 1 MB for a file, or of 10 MB in all": [post("/upload", UPLOAD, LARGE_FILE), body, "a.txt"],
  "An entity's headers are sent even with a 406": [
    get("/entity?X-User=ada", { accept: "image/*" }),
    async (response) => [status(response), response.headers["x-user"]],
    [406, "ada"],
  ],
  "A text for a client that accepts application/* goes out as text/plain": [
    get("/text", { accept: "application/*" }),
    header("content-type"),
    "text/plain;charset=UTF-8",
  ],
  "A malformed Accept gives 406 even where the handler has set the type": [
    get("/typed", { accept: "tea" }),
    status,
    406,
  ],
  "An Accept of more than 50 types gives 500": [
    get("/text", { accept: Array.from({ length: 51 }, (_, index) => `text/x${index}`).join() }),
    status,
    500,
  ],
  "Content-Type is neither checked nor tidied, and a text always names its charset": [
    get("/text", { accept: "application/json" }),
    header("content-type"),
    "application/json;charset=UTF-8",
  ],
  "A header that can't be sent gets question marks, or fails the response": [
    get("/entity?X-Price=7%E2%82%AC"),
    header("x-price"),
    "7?",
  ],
  "A status that has no content keeps its Content-Type": [
    get("/entity?Content-Type=text/csv;charset=UTF-8", { status: "304" }),
    header("content-type"),
    "text/csv;charset=UTF-8",
  ],
  "A request head that is too long gives 431": [get("/text", LONG_HEAD), status, 431],
  "A returned file has the type of its name, even for a client that would take JSON": [
    get("/file", { accept: "*/*" }),
    header("content-type"),
    "text/plain",
  ],
  "A range beyond the end of a returned file is refused without Content-Range": [
    get("/file", { range: "bytes=10-" }),
    (response) => [status(response), response.headers["content-range"]],
    [416, undefined],
  ],
  "A range is cut from a returned file whatever status the handler has set": [
    get("/file", { range: "bytes=4-", status: "202" }),
    status,
    206,
  ],
  "A date is not read in the request's language": [
    get("/date?from=01.03.24", { "accept-language": "de" }),
    status,
    400,
  ],
  "An unmarked set of headers fails the request": [get("/headers", { "x-tag": "new" }), status, 500],
  "An entity's body is validated if the argument asks for it": [
    post("/valid-entity", JSON_TYPE, '{"quantity":0}'),
    status,
    400,
  ],
  "A model method with no arguments runs although an earlier one has thrown": [
    get("/table", { guests: "0" }),
    async (response) => [await body(response), await ask(server.url, get("/table"), body)],
    ["advice", "true"],
  ],
  "A status that the cause of an error carries is ignored": [get("/carried"), status, 500],
  "The Content-Type that a failed handler left is dropped": [
    get("/invoice"),
    header("content-type"),
    "application/json",
  ],
  "A filter's error gets the status that it declares": [get("/text", { "x-expired": "yes" }), status, 401],
  "A malformed Accept gives 500 for the welcome page": [get("/", { accept: "html" }), status, 500],
  "The error for a malformed mapping does not name the handler": [
    get("/malformed-mapping"),
    async (response) => (await body(response)).match(/csv|culprit/g)?.includes("culprit"),
    false,
  ],
};

let server: Awaited<ReturnType<typeof listening>>;
before(async () => {
  server = await listening(await compiled("PlainWebFlux.java", "webflux", "PlainWebFlux", "boot"), { ASSETS: scratch });
});
after(() => server?.stop());

testThatAllAreShown("spring-webflux", Object.keys(REASONS));
for (const [reason, [question, read, expected]] of Object.entries(REASONS))
  test(reason, async () => assert.deepEqual(await ask(server.url, question, read), expected));
