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
};

/** The flags that start the reference with one of these. */
function withFault(name) {
  const main = join(__dirname, "..", "..", "dist", "adapters", "reference", "main.js");
  return ["--command", `"${process.execPath}" -r "${join(__dirname, "plant-fault.js")}" "${main}" ${name}`];
}

module.exports = { FAULTS, withFault };
