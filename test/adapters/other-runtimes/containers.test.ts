// Each reason in the baseline of spring-jetty is a difference that a plain servlet shows too. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { Client } from "undici";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { springLaunch } from "../../../runner/adapters/spring";
import { reasonsOf } from "../reasons/support";

const classes = mkdtempSync(join(tmpdir(), "dispatch-tck-servlets-"));
const adapters = {};

before(async () => {
  for (const container of ["tomcat", "jetty"]) {
    const { command, args } = await springLaunch({}, container);
    const classPath = args[args.indexOf("-cp") + 1];
    const source = join(__dirname, "PlainServlets.java");
    execFileSync(`${command}c`, ["-Xlint:all,-classfile", "-Werror", "-cp", classPath, "-d", classes, source]);
    const launch = { command, args: ["-cp", classes + delimiter + classPath, "dispatchtck.spring.PlainServlets"] };
    adapters[container] = await startAdapter(launch, DEFAULT_ADAPTER_OPTIONS);
  }
});

after(async () => {
  for (const adapter of Object.values(adapters)) await adapter.stop();
  rmSync(classes, { recursive: true });
});

async function ask(container, { line, headers, body, allowTrace = true }) {
  const definition = JSON.stringify({ settings: { allowTrace } });
  const created = await fetch(`${adapters[container].url}/_tck/apps`, { method: "POST", body: definition });
  const { origin, pathname } = new URL((await created.json()).baseUrl);
  const [method, path] = line.split(" ");
  const client = new Client(origin);
  const response = await client.request({ method, path: pathname + path, headers, body });
  const answer = { status: response.statusCode, headers: response.headers, body: await response.body.text() };
  await client.close();
  return answer;
}

const status = (response) => response.status;
const body = (response) => response.body;
const header = (name) => (response) => response.headers[name];
const UPLOAD = { "content-type": "multipart/form-data; boundary=x" };
const part = '--x\r\nContent-Disposition: form-data; name="tag"\r\n\r\nmarch\r\n--x--\r\n';

/** The request, what to read off its response, and what Tomcat and Jetty give. */
const DIFFERENCES = {
  "Jetty reads a form as UTF-8 though the request was given another charset": [
    {
      line: "POST /windows-form",
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: "item=%C3%A9",
    },
    body,
    "2",
    "1",
  ],
  "Jetty drops Content-Range when an error is sent": [
    { line: "GET /no-such-range" },
    header("content-range"),
    "bytes */10",
    undefined,
  ],
  "Jetty tells no listener of a write that failed": [{ line: "GET /hang-up" }, body, "true", "false"],
  "Jetty has no switch that forbids TRACE": [{ line: "TRACE /a", allowTrace: false }, status, 405, 200],
  "Jetty's echo has every header": [
    { line: "TRACE /a", headers: { cookie: "token=s3cret" } },
    (response) => response.body.includes("s3cret"),
    false,
    true,
  ],
  "Jetty answers 500 to a body that is longer than declared": [{ line: "TRACE /write-first" }, status, 200, 500],
  "Jetty keeps a header that is set after an error was sent": [
    { line: "GET /late-header" },
    header("allow"),
    undefined,
    "GET",
  ],
  "Jetty removes a header that is set to null": [
    { line: "GET /remove-header" },
    header("content-disposition"),
    "attachment",
    undefined,
  ],
  "Jetty answers 400 to an empty segment": [{ line: "GET /a//b" }, status, 200, 400],
  "Jetty answers 400 to an escaped percent sign": [{ line: "GET /100%2525" }, status, 200, 400],
  "Jetty answers 400 to an escaped line break": [{ line: "GET /a%0Ab" }, status, 200, 400],
  "Jetty does not redirect to a path with an escaped slash": [{ line: "GET /redirect" }, status, 302, 500],
  "Jetty's HttpServlet compares modification times to the millisecond": [
    { line: "GET /a", headers: { "if-modified-since": "Fri, 01 Mar 2024 10:00:00 GMT" } },
    status,
    304,
    200,
  ],
  "Jetty's HttpServlet sends no Allow with its 405": [
    { line: "DELETE /a" },
    (response) => "allow" in response.headers,
    true,
    false,
  ],
  "Jetty shows an error page only for GET, POST and HEAD": [{ line: "DELETE /gone" }, body, "sorry", ""],
  "Jetty reads a form for PUT too": [
    { line: "PUT /parameter", headers: { "content-type": "application/x-www-form-urlencoded" }, body: "q=tea" },
    body,
    "null",
    "tea",
  ],
  "Jetty parses only multipart/form-data": [
    { line: "POST /parts", headers: { "content-type": "multipart/mixed; boundary=x" }, body: part },
    status,
    200,
    400,
  ],
  "Jetty does not report a session attribute that is replaced by an equal one": [
    { line: "GET /store-twice" },
    body,
    "1",
    "0",
  ],
  "Jetty's session cookie has more than the session's id": [
    { line: "GET /session" },
    (response) => response.headers["set-cookie"].includes(`=${response.body};`),
    true,
    false,
  ],
  "Jetty's plain context has no private folders": [{ line: "GET /WEB-INF/web.xml" }, status, 404, 200],
  "Jetty reads Accept-Language by rules of its own": [
    { line: "GET /locale", headers: { "accept-language": "fr;q=1.5, de;q=0.1" } },
    body,
    "de",
    "fr",
  ],
  "Jetty parses parts by rules of its own": [
    { line: "POST /parts", headers: UPLOAD, body: part.replace("form-data", "x-form-data") },
    body,
    "0",
    "1",
  ],
  "Jetty puts the query before the parts": [
    { line: "POST /parts-first?tag=query", headers: UPLOAD, body: part },
    body,
    "march",
    "query",
  ],
  "Jetty throws on an unknown charset": [
    { line: "POST /type", headers: { "content-type": "text/csv;charset=klingon" } },
    status,
    200,
    500,
  ],
  "Jetty reads dates by rules of its own": [
    { line: "GET /date", headers: { date: "Fri, 01 Mar 2024 05:00:00 EST" } },
    body,
    "10",
    "5",
  ],
  "Jetty's HttpServlet throws on a malformed date": [
    { line: "GET /a", headers: { "if-modified-since": "yesterday" } },
    status,
    200,
    500,
  ],
  "Jetty keeps the letter case of a header's name": [
    { line: "GET /names", headers: { "Due-Date": "May" } },
    body,
    "false",
    "true",
  ],
  "Jetty takes a cookie with a space in it": [
    { line: "GET /cookie", headers: { cookie: "theme=very dark; theme=light" } },
    body,
    "light",
    "very dark",
  ],
  "Jetty answers 400 to a broken escape in a field": [{ line: "GET /parameter?q=100%" }, status, 200, 400],
  "Jetty can send two content types": [
    { line: "GET /two-types" },
    header("content-type"),
    "text/csv",
    ["text/html", "text/csv"],
  ],
  "Jetty blanks a header's characters beyond Latin-1": [{ line: "GET /price" }, header("x-price"), undefined, "7 7"],
  "Jetty keeps the length of a response that has no content": [
    { line: "GET /reset" },
    header("content-length"),
    "0",
    "3",
  ],
  "Jetty keeps the type of a response that has no content": [
    { line: "GET /reset" },
    header("content-type"),
    undefined,
    "text/csv",
  ],
  "Jetty drops a cookie with an open quote, or beyond ASCII": [
    { line: "GET /cookie", headers: { cookie: 'theme="dark' } },
    (response) => response.body === "dark",
    true,
    false,
  ],
  "Jetty gives HEAD the length of what was written, even of nothing": [
    { line: "HEAD /a" },
    header("content-length"),
    undefined,
    "0",
  ],
  "Jetty does not commit when a length is declared that has been reached": [
    { line: "GET /late-length" },
    header("x-late"),
    undefined,
    "yes",
  ],
  "Jetty leaves the charset where it stands in a content type": [
    { line: "GET /charset-first" },
    (response) => response.headers["content-type"].endsWith("present"),
    false,
    true,
  ],
  "Jetty throws on a Content-Length that is no number": [{ line: "GET /odd-length" }, status, 200, 500],
};

test("every group of the baseline has a reason that is shown here", () => {
  assert.deepEqual(reasonsOf("spring-jetty").sort(), Object.keys(DIFFERENCES).sort());
});

for (const [reason, [question, read, onTomcat, onJetty]] of Object.entries(DIFFERENCES)) {
  test(reason, async () => {
    assert.deepEqual([read(await ask("tomcat", question)), read(await ask("jetty", question))], [onTomcat, onJetty]);
  });
}
