// Real shells run each line with real curl, against a socket that keeps the bytes which arrive.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { after, before, it } from "node:test";
import { promisify } from "node:util";
import { curlLine } from "../../reporters/comparison/curl";
import { printable } from "../../reporters/text";

const SHELL_TEXT = `it's "$(echo ran)" \`echo ran\` $HOME; !! \\n %s * {a,b} [1-2] ##[error]`;
/** curl's own, which no probe sets. */
const INCIDENTAL = ["host", "user-agent"];

const arrived = [];
const server = createServer((socket) => {
  let bytes = "";
  socket.setEncoding("latin1").on("data", (chunk) => {
    bytes += chunk;
    const end = bytes.indexOf("\r\n\r\n");
    if (end < 0) return;
    const [line, ...fields] = bytes.slice(0, end).split("\r\n");
    const pairs = fields
      .map((field) => /^([^:]+): ?(.*)$/s.exec(field))
      .map(([, name, value]) => [name.toLowerCase(), value]);
    const headers = Object.fromEntries(pairs.filter(([name]) => !INCIDENTAL.includes(name)));
    if (bytes.length < end + 4 + Number(headers["content-length"] ?? 0)) return;
    arrived.push({ line, headers, body: Buffer.from(bytes.slice(end + 4), "latin1").toString() });
    socket.end(`HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\n${line.startsWith("HEAD") ? "" : "ok"}`);
  });
});
before(() => once(server.listen(0, "127.0.0.1"), "listening"));
after(() => server.close());

async function repeat(request, { base = "", givenHeaders = [], shell = "sh" } = {}) {
  const url = `http://127.0.0.1:${server.address().port}${base}`;
  const line = curlLine({ method: "GET", target: "/", headers: {}, ...request }, { new: { url }, givenHeaders });
  assert.match(line, /^[ -~]+$/);
  assert.equal(printable(line), line);
  arrived.length = 0;
  // Without the user's environment, curl knows of no proxy.
  await promisify(execFile)(shell, ["-c", line], { env: { PATH: process.env.PATH } });
  assert.equal(arrived.length, 1);
  return arrived[0];
}

it("the target arrives as it is written", async () => {
  const targets = [
    "/a/../b/./c",
    "//a//",
    "/a%zz%2F;v=1?b[]=1&c={d,e}",
    "/a?",
    "/a\\b|^",
    "/a#b",
    "/é",
    "*",
    `/${SHELL_TEXT}`,
  ];
  for (const target of targets) assert.equal((await repeat({ target })).line, `GET ${target} HTTP/1.1`);
});

it("the target goes below the path of the service's URL", async () => {
  assert.equal((await repeat({ target: "//a" }, { base: "/shop/" })).line, "GET /shop//a HTTP/1.1");
  assert.equal((await repeat({ target: "/a#b" }, { base: "/shop" })).line, "GET /shop/a#b HTTP/1.1");
});

it("each method arrives, and HEAD waits for no body", async () => {
  for (const method of ["HEAD", "OPTIONS", "TRACE", "DELETE", "get"])
    assert.deepEqual(await repeat({ method }), { line: `${method} / HTTP/1.1`, headers: { accept: "*/*" }, body: "" });
  for (const request of [{ method: "POST" }, { method: "DELETE", body: "" }])
    assert.equal((await repeat(request)).headers["content-length"], "0");
  assert.equal((await repeat({ method: "GET", body: "a" })).line, "GET / HTTP/1.1");
});

it("headers arrive, also blank ones, and each secret one has a placeholder unless the probe sets it", async () => {
  const headers = { accept: "", "x-shell": SHELL_TEXT, "x-latin": "é\tb", "x-key": "own", cookie: "a=1" };
  const sent = await repeat({ headers }, { givenHeaders: ["Authorization", "X-Key", "Cookie"] });
  assert.deepEqual(sent.headers, { ...headers, authorization: "VALUE", cookie: "a=1; VALUE" });
});

it("a body arrives byte for byte, and gets no type that the probe lacks", async () => {
  for (const body of ["@body.txt", SHELL_TEXT, `--b\r\n${SHELL_TEXT}\r\n\n`, "\u00001\u001b7é€😀\\c", "{padding}"]) {
    const headers = { accept: "*/*", "content-length": `${Buffer.byteLength(body)}` };
    assert.deepEqual(await repeat({ method: "POST", body }), { line: "POST / HTTP/1.1", headers, body });
  }
});

it("bash reads the line as sh does", async () => {
  const request = {
    method: "POST",
    target: `/${SHELL_TEXT}`,
    headers: { a: SHELL_TEXT },
    body: `\0\\c${SHELL_TEXT}\r\n`,
  };
  assert.deepEqual(await repeat(request, { shell: "bash" }), await repeat(request));
});

it("padding is made by the shell", async () => {
  const sent = await repeat({ method: "PUT", body: "a b\r\n{padding} c", padding: 1_100_000 });
  assert.ok(sent.body === `a b\r\n${"x".repeat(1_100_000)} c`);
  assert.deepEqual(Object.keys(sent.headers), ["accept", "content-length"]);
});

it("a header's name can't have curl read a file", async () => {
  assert.deepEqual((await repeat({ headers: { "@headers.txt": "" } })).headers, { accept: "*/*" });
});
