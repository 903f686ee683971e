const { join } = require("node:path");

/** Mistakes that a port could make, as changes to the compiled reference, with a scenario that must notice each. */
const FAULTS = {
  "patch-is-unknown": {
    file: "pipeline/dispatcher.js",
    sound: '["TRACE", trace],',
    broken: '["TRACE", trace], ["PATCH", (request, response) => response.sendError(501)],',
    noticedBy: "METH-2",
  },
  "dates-keep-their-milliseconds": {
    file: "http/dates.js",
    sound: "Math.floor(time / 1000) * 1000",
    broken: "time",
    noticedBy: "COND-2",
  },
  "allow-lacks-patch": {
    file: "pipeline/dispatcher.js",
    sound: 'response, [...MAIN_METHODS, "PATCH"])',
    broken: "response, MAIN_METHODS)",
    noticedBy: "OPT-1",
  },
  "trace-echoes-cookies": {
    file: "container/servlets/plain-servlet.js",
    sound: "cookie|",
    broken: "",
    noticedBy: "TRACE-4",
  },
  "include-takes-no-snapshot": {
    file: "pipeline/exposure.js",
    sound: "restore?.();",
    broken: ";",
    noticedBy: "INC-1",
  },
  "post-handle-runs-forwards": {
    file: "pipeline/chain.js",
    sound: "of this.admitted)\n            if (interceptor.postHandle)",
    broken: "of this.admitted.toReversed()) if (interceptor.postHandle)",
    noticedBy: "INT-2",
  },
  "only-one-post-handle-runs": {
    file: "pipeline/chain.js",
    sound: "await interceptor.postHandle",
    broken: "return interceptor.postHandle",
    noticedBy: "INT-2",
  },
  "async-completes-early": {
    file: "pipeline/chain.js",
    sound: 'this.unwind("afterConcurrentHandlingStarted")',
    broken: 'this.unwind("afterCompletion")',
    noticedBy: "ASYNC-1",
  },
  "wrong-method-gives-404": {
    file: "exceptions/standard-answers.js",
    sound: '"method-not-allowed": 405',
    broken: '"method-not-allowed": 404',
    noticedBy: "MAP-10",
  },
  "requests-share-path-variables": {
    file: "contracts/attributes.js",
    sound: '(0, container_1.attributeKey)("path variables")',
    broken: "{ get() { return this.last; }, set(_request, value) { this.last = value; } }",
    noticedBy: "CONC-1",
  },
  "requests-share-the-flash-that-they-got": {
    file: "contracts/attributes.js",
    sound: '(0, container_1.attributeKey)("input flash")',
    broken: "{ get() { return this.last; }, set(_request, value) { this.last = value; } }",
    noticedBy: "CONC-1.8",
  },
  "chains-share-who-admitted-them": {
    file: "pipeline/chain.js",
    sound: "admitted = [];",
    broken: "admitted = Object.assign((Chain.shared ??= []), { length: 0 });",
    noticedBy: "CONC-2",
  },
  "a-connection-serves-only-its-first-request": {
    file: "container/serving/lifecycle.js",
    sound: "(0, admission_1.refusalOfSyntax)(exchange)",
    broken:
      "(incoming.socket.uses = (incoming.socket.uses ?? 0) + 1) > 1 ? 500 : (0, admission_1.refusalOfSyntax)(exchange)",
    noticedBy: "CONC-3.1",
  },
  "attributes-stay-with-the-connection": {
    file: "container/serving/exchange.js",
    sound: "this.named ??= new Map();",
    broken: "this.named = this.incoming.socket.named ??= new Map();",
    noticedBy: "CONC-3.4",
  },
  "connections-close-unannounced": {
    file: "container/serving/lifecycle.js",
    sound: "incoming.resume();",
    broken: "incoming.socket.end();",
    noticedBy: "CONC-3.1",
  },
  "a-204-ends-with-an-empty-chunk": {
    file: "container/response/output.js",
    sound: "this.toldToEnd = true;",
    broken: 'this.toldToEnd = true; if (outgoing.statusCode === 204) outgoing.req.socket.write("0\\r\\n\\r\\n");',
    noticedBy: "CONC-4",
  },
  "only-instant-work-is-waited-for": {
    file: "container/serving/exchange.js",
    sound: "return settled.finally(",
    broken: "setImmediate(() => setImmediate(settle, false)); return settled.finally(",
    noticedBy: "CONC-5.1",
  },
  "an-early-result-is-lost": {
    file: "container/serving/exchange.js",
    sound: "{ request, wait, resume: () => settle(true) }",
    broken: "{ request, wait: () => (this.waits = wait()), resume: () => settle(Boolean(this.waits)) }",
    noticedBy: "CONC-5.4",
  },
};

/** The flags that start the reference with one of these. */
function withFault(name) {
  const main = join(__dirname, "..", "..", "dist", "adapters", "reference", "main.js");
  return ["--command", `"${process.execPath}" -r "${join(__dirname, "plant-fault.js")}" "${main}" ${name}`];
}

module.exports = { FAULTS, withFault };
