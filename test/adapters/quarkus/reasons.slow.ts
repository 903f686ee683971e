// Each reason in the baseline of quarkus is shown on a project with plain controllers. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { buildStep } from "../../../runner/adapters/build-cache";
import { JVM_FLAGS, jdkTool, writeSources } from "../../../runner/adapters/jvm";
import { maven } from "../../../runner/adapters/maven";
import { ask, body, FORM, header, listening, scratch, status, testThatAllAreShown } from "../other-runtimes/probing";

const get = (path, headers = {}) => ({ line: `GET /shop${path}`, headers });
const post = (path, headers, content) => ({ line: `POST /shop${path}`, headers, body: content });
const typed = (type) => ({ "content-type": type });
const statusAnd = (name) => (response) => [status(response), response.headers[name]];

/** The request, what to read off its response, and what Quarkus gives. */
const AT_RUN_TIME = {
  "A 405 has no Allow, and a 415 or a 406 no Accept": [
    { line: "PUT /shop/text" },
    statusAnd("allow"),
    [405, undefined],
  ],
  "A mapping with no method takes GET alone": [{ line: "POST /shop/any" }, status, 405],
  "A handler's method replaces its controller's, and is not added to it": [{ line: "POST /till/open" }, status, 405],
  "The conditions params and headers are ignored": [get("/conditional"), body, "ran"],
  "A controller's own exception handler is ignored": [get("/fails"), status, 500],
  "The answer to an error is not Boot's": [
    get("/fails", { accept: "*/*" }),
    async (response) => Object.keys(JSON.parse(await body(response))),
    ["details", "stack"],
  ],
  "Nothing is mapped to /error": [{ line: "GET /error" }, status, 404],
  "An error's causes are not looked at": [get("/caused"), status, 500],
  "A method that returns nothing gives 204": [{ line: "DELETE /shop/nothing" }, status, 204],
  "A value that can't be converted gives 404, and conversion is Java's valueOf": [
    get("/number?page=0x1F"),
    status,
    404,
  ],
  "@RequestHeader reads the query parameter of its name, and not the header": [
    get("/header?X-Key=query", { "x-key": "header" }),
    body,
    "query",
  ],
  "A required header, cookie or path variable may be missing": [get("/header"), body, "null"],
  "An empty value is none, and of several for a text the first counts": [get("/parameter?q=tea&q=milk"), body, "tea"],
  "Only a list takes values called name[], and it takes them beside those called name": [
    get("/tags?tag%5B%5D=tea&tag=milk"),
    body,
    "[milk, tea]",
  ],
  "A form's fields are no parameters": [post("/field", FORM, "q=tea"), body, "null"],
  "A form that is read as the body arrives as it was sent": [
    post("/note", FORM, "q=green%20tea&gift"),
    body,
    "[q=green%20tea&gift]",
  ],
  "A missing body is no error: an object is null, and a text is empty": [
    post("/object", typed("application/json"), ""),
    async (response) => [await body(response), await ask(server.url, post("/note", typed("text/plain"), ""), body)],
    ["null", "[]"],
  ],
  "An object needs the type of JSON even where there is no body, and for DELETE too": [
    post("/object", {}, ""),
    async (response) => [
      status(response),
      await ask(server.url, { line: "DELETE /shop/object", headers: typed("text/csv"), body: "1" }, status),
    ],
    [415, 415],
  ],
  "A malformed Content-Type gives 400, not 415": [post("/object", typed("json"), "{}"), status, 400],
  "A broken escape in the query gives 400": [get("/text?a=%zz"), status, 400],
  "A whole URL may contradict Host": [{ line: "GET http://shop.example/shop/text" }, body, "tea"],
  "Cookies are read by other rules than Tomcat's, and are not decoded": [
    get("/cookie", { cookie: "theme=dark; theme=a%20b" }),
    body,
    "a%20b",
  ],
  "An entity's validators are sent as they are, and never checked": [
    get("/entity/200/ETag?is=%22v1%22", { "if-none-match": '"v1"' }),
    statusAnd("etag"),
    [200, '"v1"'],
  ],
  "OPTIONS is answered for the whole controller": [
    { line: "OPTIONS /shop/missing" },
    (response) => response.headers.allow.includes("DELETE"),
    true,
  ],
  "A mapping for HEAD beats a better path for GET": [{ line: "HEAD /shop/orders/new" }, status, 202],
  "The answer to HEAD has no Content-Length": [
    { line: "HEAD /shop/text" },
    statusAnd("content-length"),
    [200, undefined],
  ],
  "A prefix and a path are joined as texts": [{ line: "GET /stock/list" }, status, 404],
  "A final or a doubled slash does not count": [get("//text/"), body, "tea"],
  "Patterns are matched and ranked as Jakarta REST's templates": [get("/files/a/b"), body, "a/b"],
  "The conditions consumes and produces are matched and ranked as in Jakarta REST": [
    { line: "POST /shop/imports", headers: { "content-type": "text/csv;header=absent" }, body: "1" },
    body,
    "ran",
  ],
  "A text is always UTF-8, and so is JSON, whatever charset is named": [
    get("/latin"),
    async (response) => [
      response.headers["content-length"],
      await ask(server.url, post("/note", typed("text/plain;charset=ISO-8859-1"), "é"), body),
    ],
    ["5", "[é]"],
  ],
  "Content-Type is left as it was set": [
    get("/entity/200/Content-Type?is=text/csv%3Bcharset=UTF-8%3Bheader=present"),
    header("content-type"),
    "text/csv;charset=UTF-8;header=present",
  ],
  "The return type decides what a method produces, before it runs": [get("/text", { accept: "text/csv" }), status, 406],
  "Nothing guards against a reflected download": [
    get("/text/setup.bat"),
    statusAnd("content-disposition"),
    [200, undefined],
  ],
  "A header that can't be sent gets question marks": [
    get("/entity/200/X-Price?is=7%E2%82%AC"),
    header("x-price"),
    "7?",
  ],
  "A 304 keeps its Content-Length": [get("/entity/304/X-Dish?is=tea"), statusAnd("content-length"), [304, "3"]],
  "A list is split at every comma, and its items are neither trimmed nor converted": [
    get("/ids?id=007,%208&id=9"),
    body,
    "[007,  8, 9]",
  ],
  "A map of the parameters holds a list where a name has several values": [
    get("/all?tag=a&tag=b"),
    body,
    "{tag=[a, b]}",
  ],
  "A date is read in ISO 8601 alone, whatever the client's language": [
    get("/day?on=01.03.24", { "accept-language": "de" }),
    async (response) => [status(response), await ask(server.url, get("/day?on=2024-03-01"), body)],
    [404, "2024-03-01"],
  ],
  "A primitive number that is missing or empty is 0": [
    get("/page"),
    async (response) => [await body(response), await ask(server.url, get("/page?page="), body)],
    ["0", "0"],
  ],
  "A returned number is plain text, and no JSON": [get("/price"), header("content-type"), "text/plain;charset=UTF-8"],
  "What an exception handler produces is ignored": [
    get("/expired", { accept: "*/*" }),
    statusAnd("content-type"),
    [402, "text/plain"],
  ],
  "An entity in a future is written as JSON, and sets no status": [
    get("/later"),
    async (response) => [status(response), JSON.parse(await body(response)).body],
    [200, "tea"],
  ],
  "A request's head may be larger than 8 KB": [get("/text", { authorization: "a".repeat(9000) }), body, "tea"],
};

const controller = (members) => `@RestController public class Shop { ${members} }`;
const advice = (name, caught) =>
  `@RestControllerAdvice class ${name} { @ExceptionHandler(${caught}.class) public String on(${caught} error) { return ""; } }`;
const producing = (subtype) =>
  `@ExceptionHandler(value = ArithmeticException.class, produces = "text/${subtype}") public String ${subtype}() { return ""; }`;
const PLAIN = controller('@GetMapping("/a") public void a() {}');

/** One file, and what Quarkus says of it. */
const AT_BUILD_TIME = {
  "A mapping with several methods fails the build": [
    controller('@RequestMapping(path = "/a", method = {RequestMethod.GET, RequestMethod.POST}) public void a() {}'),
    /multiple methods/i,
  ],
  "Two mappings with one path, method and media type fail the build": [
    controller(
      '@GetMapping(path = "/a", params = "x") public void x() {} @GetMapping(path = "/a", params = "y") public void y() {}',
    ),
    /is declared by/,
  ],
  "A second advice class fails the build": [
    `${PLAIN} ${advice("One", "ArithmeticException")} ${advice("Two", "ArrayStoreException")}`,
    /single class annotated with @ControllerAdvice/,
  ],
  "Two answers for one error, such as an advice and a declared status, fail the build": [
    `${PLAIN} ${advice("One", "SoldOut")} @ResponseStatus(org.springframework.http.HttpStatus.CONFLICT) @SuppressWarnings("serial") class SoldOut extends RuntimeException {}`,
    /Multiple GeneratedClassBuildItem/,
  ],
  "Two exception handlers for one error fail the build, whatever they produce": [
    `${PLAIN} @RestControllerAdvice class One { ${producing("html")} ${producing("csv")} }`,
    /Multiple GeneratedClassBuildItem/,
  ],
  "A segment with both ? and a variable fails the build": [
    controller('@GetMapping("/?{n:[0-9]+}.pdf") public void a() {}'),
    /PatternSyntaxException/,
  ],
  "An argument of a type that nothing converts fails the build": [
    controller('public record Profile(int age) {} @GetMapping("/a") public void a(@RequestParam("p") Profile p) {}'),
    /Failed to find converter/,
  ],
};

const project = (file, source) => {
  const folder = mkdtempSync(join(scratch, "project-"));
  const files = { "pom.xml": readFileSync("adapters/quarkus/pom.xml", "utf8"), [`src/main/java/shop/${file}`]: source };
  writeSources(folder, new Map(Object.entries(files)));
  return { folder, build: maven("compile quarkus:build", folder) };
};

let server: Awaited<ReturnType<typeof listening>>;
before(async () => {
  const { folder, build } = project("PlainQuarkus.java", readFileSync(join(__dirname, "PlainQuarkus.java"), "utf8"));
  await buildStep("Building a plain controller", build);
  const jar = join(folder, "target", "quarkus-app", "quarkus-run.jar");
  const launch = { command: jdkTool("java"), args: [...JVM_FLAGS, "-jar", jar] };
  server = await listening(launch, { QUARKUS_HTTP_HOST: "127.0.0.1", QUARKUS_HTTP_PORT: "0" });
});
after(() => server?.stop());

testThatAllAreShown("quarkus", Object.keys({ ...AT_RUN_TIME, ...AT_BUILD_TIME }));

for (const [reason, [question, read, expected]] of Object.entries(AT_RUN_TIME))
  test(reason, async () => assert.deepEqual(await ask(server.url, question, read), expected));

for (const [reason, [source, complaint]] of Object.entries(AT_BUILD_TIME)) {
  test(reason, () => {
    const head = "package shop; import org.springframework.web.bind.annotation.*;";
    const { command, cwd, env } = project("Shop.java", `${head} ${source}`).build;
    const built = spawnSync(command, { cwd, env: { ...process.env, ...env }, shell: true, encoding: "utf8" });
    assert.match(built.stdout, complaint);
    assert.equal(built.status, 1);
  });
}
