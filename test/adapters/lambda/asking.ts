// Asks PlainShop one question, on Tomcat or as a function. Neither process has a class of the adapter.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { JVM_FLAGS } from "../../../runner/adapters/jvm";
import { springLaunch } from "../../../runner/adapters/spring";
import { ask, JAVAC_FLAGS, scratch } from "../other-runtimes/probing";

const QUIET = [
  "-Dlogging.level.root=off",
  "-Dspring.main.banner-mode=off",
  "-Dlogback.statusListenerClass=ch.qos.logback.core.status.NopStatusListener",
];

/** The libraries come from one of the adapter's builds. */
async function started(mainClass, container) {
  const { command, args } = await springLaunch({ setup: "boot" }, container);
  const [, libraries] = args[args.indexOf("-cp") + 1].split(delimiter);
  const classes = mkdtempSync(join(scratch, "classes-"));
  const sources = ["PlainShop", mainClass].map((name) => join(__dirname, `${name}.java`));
  execFileSync(`${command}c`, [...JAVAC_FLAGS, "-encoding", "UTF-8", "-cp", libraries, "-d", classes, ...sources]);
  const child = spawn(command, [...JVM_FLAGS, ...QUIET, "-cp", classes + delimiter + libraries, mainClass]);
  const errors = text(child.stderr);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function nextJson() {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${mainClass} has ended: ${await errors}`);
    return /^({|null$)/.test(value) ? JSON.parse(value) : nextJson();
  }
  return { child, nextJson, stop: () => child.kill("SIGKILL") };
}

export async function onTomcat() {
  const { nextJson, stop } = await started("PlainTomcat", "tomcat");
  const ports = await nextJson();
  const read = async (response) => ({
    status: response.statusCode,
    headers: response.headers,
    body: await text(response),
  });
  return { stop, answer: (question) => ask(`http://127.0.0.1:${ports[question.application]}`, question, read) };
}

/** Payload format 1.0, as a REST API on a custom domain sends it. */
function eventOf({ line, headers, body }) {
  const [httpMethod, target] = line.split(" ");
  const [path, query] = target.split("?");
  const parameters = new URLSearchParams(query);
  const length = body === undefined ? {} : { "content-length": String(Buffer.byteLength(body)) };
  const lines = {
    host: "shop.example",
    "x-forwarded-port": "443",
    "x-forwarded-proto": "https",
    ...headers,
    ...length,
  };
  return {
    resource: "/{proxy+}",
    httpMethod,
    path,
    multiValueHeaders: Object.fromEntries(Object.entries(lines).map(([name, value]) => [name, [value]])),
    multiValueQueryStringParameters: query
      ? Object.fromEntries([...parameters.keys()].map((name) => [name, parameters.getAll(name)]))
      : null,
    requestContext: { apiId: "shop", stage: "live", protocol: "HTTP/1.1", identity: { sourceIp: "127.0.0.1" } },
    body: body === undefined ? null : Buffer.from(body).toString("base64"),
    isBase64Encoded: body !== undefined,
  };
}

export async function asFunction() {
  const { child, nextJson, stop } = await started("PlainFunction", "lambda");
  async function answer(question) {
    child.stdin.write(`${question.application} ${JSON.stringify(eventOf(question))}\n`);
    const given = await nextJson();
    if (!given) return { status: "no answer" };
    const headers = Object.entries<string[]>(given.multiValueHeaders);
    return {
      status: given.statusCode,
      headers: Object.fromEntries(headers.map(([name, values]) => [name.toLowerCase(), values.join(", ")])),
      body: Buffer.from(given.body, given.isBase64Encoded ? "base64" : "utf8").toString(),
    };
  }
  return { stop, answer };
}
