// The reference adapter with one quirk: node mock-adapter.js QUIRK [AFTER].
// A quirk of the adapter itself sets in with the application after the first AFTER.
const { appendFileSync } = require("node:fs");
const { referenceAdapter } = require("../../dist/adapters/reference/adapter");
const {
  allCapabilities,
  createAdapterServer,
  requestedProfile,
  requestedSetup,
  Refusal,
  Unsupported,
} = require("../../dist/protocol");

const HOSTILE = '<script>alert(1)</script><img src=x onerror=alert(1)>]]>&"\u001b[31m\u0000|`\n::error::forged';

const reference = referenceAdapter(requestedProfile(), requestedSetup());
const backwards = (definition) =>
  definition.interceptors ? { ...definition, interceptors: definition.interceptors.toReversed() } : definition;
const mentions = (definition, text) => JSON.stringify(definition).includes(text);

function pour(response) {
  const chunk = Buffer.alloc(1 << 20, " ");
  const write = () => response.write(chunk, (error) => error || write());
  write();
}

/** An application that misbehaves if it has a handler "trouble". */
const troubled = (handle) => ({
  createApp: (definition, ...rest) =>
    mentions(definition, '"trouble"') ? { handle } : reference.createApp(definition, ...rest),
});

/** It gets through the check before any scenario, and only then is like `createApp`. */
const afterTheCheck =
  (createApp) =>
  (definition, ...rest) =>
    (definition.handlers?.[0]?.name === "check" ? reference.createApp : createApp)(definition, ...rest);

/** It answers with this status in place of the application, if it is given one. */
const overruled = (statusFor) => ({
  createApp: afterTheCheck((...details) => {
    const app = reference.createApp(...details);
    const handle = async (request, response) => {
      const status = statusFor(request);
      if (status) response.writeHead(status).end(`at ${new Date().toISOString()} on port ${request.socket.remotePort}`);
      else await app.handle(request, response);
    };
    return { handle, close: () => app.close?.() };
  }),
});

let firstRecorder;
const usedSockets = new WeakSet();

/** What stands behind the protocol. */
const FRAMEWORKS = {
  backwards: { createApp: (definition, ...rest) => reference.createApp(backwards(definition), ...rest) },
  "no-interceptors": { capabilities: reference.capabilities.filter((name) => name !== "interceptors") },
  misspelt: { capabilities: [...reference.capabilities, "handler.methods", "do.Body"] },
  "drops-defaults": {
    createApp: (definition, ...rest) =>
      reference.createApp(
        JSON.parse(JSON.stringify(definition), (key, value) =>
          key === "default" && value !== "1" ? undefined : value,
        ),
        ...rest,
      ),
  },
  // As with Go's WriteHeader, the headers that follow a status are lost.
  "commits-at-status": {
    createApp(definition, ...rest) {
      const isLate = (action, index, script) =>
        action.do === "header" && script.slice(0, index).some((earlier) => earlier.do === "status");
      const handlers = definition.handlers.map((handler) => ({
        ...handler,
        script: handler.script.filter((...details) => !isLate(...details)),
      }));
      return reference.createApp({ ...definition, handlers }, ...rest);
    },
  },
  "finds-nothing": overruled(() => 404),
  crashes: overruled(() => 500),
  "one-request-a-connection": overruled(({ socket }) => (usedSockets.has(socket) ? 500 : void usedSockets.add(socket))),
  "declines-guards": {
    createApp(definition, ...rest) {
      if (definition.interceptors?.length > 1) throw new Unsupported("one guard at most");
      return reference.createApp(definition, ...rest);
    },
  },
  "answers-wrongly": {
    createApp(definition, ...rest) {
      const app = reference.createApp(definition, ...rest);
      if (!mentions(definition, '"orders"')) return app;
      return {
        async handle(_request, response) {
          if (require.main === module) console.error("TypeError: orders is not a function");
          response.writeHead(500).end("oops");
        },
      };
    },
  },
  "does-nothing": {
    capabilities: [...allCapabilities().keys()],
    createApp: afterTheCheck(() => ({ handle: async (_request, response) => void response.end() })),
  },
  "app-hangs": troubled(() => new Promise(() => {})),
  "app-drops": troubled(async (request) => void request.socket.destroy()),
  "app-pours": troubled(async (_request, response) => pour(response)),
  "app-cuts-short": troubled(
    async (request) => void request.socket.end("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nabc"),
  ),
  "one-fault": {
    createApp(definition, ...rest) {
      if (mentions(definition, '"trouble"')) throw new Error("no trouble, please");
      return reference.createApp(definition, ...rest);
    },
  },
  "one-trace": {
    createApp(definition, recorder, contextPath) {
      firstRecorder ??= recorder;
      recorder.trace = firstRecorder.trace.bind(firstRecorder);
      return reference.createApp(definition, firstRecorder, contextPath);
    },
  },
  hostile: {
    name: `../${HOSTILE}`,
    version: HOSTILE,
    createApp: afterTheCheck((definition, recorder) => {
      if (mentions(definition, '"audit"')) throw new Refusal("invalid-configuration", HOSTILE);
      return {
        async handle(_request, response) {
          recorder.record({ actor: HOSTILE, call: HOSTILE, error: HOSTILE });
          recorder.record({ actor: HOSTILE, call: "observe", what: HOSTILE, value: HOSTILE });
          response.writeHead(418, { "x-text": "<b>bold</b>" }).end(HOSTILE);
        },
      };
    }),
  },
};

/** What is answered in place of the protocol. */
const BREAKDOWNS = {
  hangs() {},
  freezes() {
    process.on("SIGTERM", () => {});
    appendFileSync("frozen", "");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
  },
  dies() {
    console.error("out of memory");
    process.exit(3);
  },
  html: (response) => response.writeHead(201).end("<html><h1>Welcome</h1></html>"),
  "bad-json": (response) => response.writeHead(201).end('{"id": '),
  "wrong-shape": (response) => response.writeHead(201).end('{"id": 7}'),
  endless: (response) => pour(response.writeHead(201)),
  "protocol-2": (response) => response.end('{"protocol": 2}'),
};

function createMock(quirk, after = 0) {
  const server = createAdapterServer({ ...reference, name: "mock", version: "1.0", ...FRAMEWORKS[quirk] });
  const [serve] = server.listeners("request");
  let applications = 0;
  return server.removeAllListeners("request").on("request", (request, response) => {
    if (request.url === "/_tck/apps") applications++;
    if (BREAKDOWNS[quirk] && applications > after) BREAKDOWNS[quirk](response);
    else serve(request, response);
  });
}

if (require.main === module) {
  const [quirk, after = 0] = process.argv.slice(2);
  appendFileSync("pids", `${process.pid}\n`);
  console.log(quirk === "hostile" ? HOSTILE : "mock adapter starting");
  if (quirk === "ignores-sigterm" || quirk === "never-listens") process.on("SIGTERM", () => {});
  if (quirk === "never-listens") setTimeout(() => {}, 60_000);
  else createMock(quirk, Number(after)).listen(process.env.PORT, "127.0.0.1");
}

module.exports = { createMock };
