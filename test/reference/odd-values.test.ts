import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { test } from "node:test";
import fc from "fast-check";
import * as library from "../../reference-impl";
import { listening } from "../support/serving";

const { body, createApplication, DeferredResult, Emitter, entity, ModelAndView, Problem, stream, task, View } = library;

const fail = () => {
  throw new Error("on purpose");
};
const errorWith = (members) => Object.assign(new Error("odd"), members);
const withThrowingGetter = (object, name) => Object.defineProperty(object, name, { get: fail, enumerable: true });
const thenable = (then) => ({ then });

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function circular(object, name) {
  object[name] = object;
  return object;
}

function deferred(value) {
  const result = new DeferredResult();
  setImmediate(() => result.set(value));
  return result;
}

function emitting(value, error) {
  const emitter = new Emitter({ events: true });
  setImmediate(() => {
    void emitter.send(value, { id: value });
    emitter.end(error);
  });
  return emitter;
}

const ODD_TEXTS = ["", "\0\r\n", "\ud800", "€", "é", "forward:/", "forward:x/y", "redirect:{", "chunked", "-1"];
const ODD_NUMBERS = [0, 1, 99, 100, 101, 204, 304, 404.5, 1000, -1, 2 ** 53, Number.NaN, Number.POSITIVE_INFINITY];

/** Each makes its value anew, since a request may use one up. A failure shows their source. */
const ATOMS = [
  ...[...ODD_TEXTS, ...ODD_NUMBERS, undefined, null, false, 10n, Symbol("odd")].map((value) =>
    Object.assign(() => value, { toString: () => `${typeof value} ${String(value)}` }),
  ),
  () => Object.create(null),
  () => revoked(),
  () => new Proxy({}, new Proxy({}, { get: () => fail })),
  () => circular({}, "self"),
  () => circular([], 0),
  () => circular(new Error("odd"), "cause"),
  () => ({ toString: fail, toJSON: fail }),
  () => fail,
  () => new Uint16Array(3),
  () => Buffer.alloc(10_000),
  () => new Readable({ read: fail }),
  () => thenable(fail),
  ...["then", "status", "cause", "message", "stack", "constructor"].map((name) =>
    Object.assign(() => withThrowingGetter(new Error("odd"), name), {
      toString: () => `an error whose ${name} throws`,
    }),
  ),
];

/** What can hold an odd value. */
const WRAPPERS = [
  (value) => value,
  (value) => body(value),
  (value) => new Map([[value, value]]),
  (value) => entity({ status: value, content: "text" }),
  (value) => entity({ headers: value }),
  (value) => entity({ headers: { Location: value, "Content-Disposition": value, ETag: value }, status: 200 }),
  (value) => entity({ headers: { "Content-Type": value }, content: "text" }),
  (value) => entity({ headers: { Trailer: value }, content: "text" }),
  (value) => new ModelAndView(value),
  (value) => new ModelAndView("redirect:/{id}", [["id", value]], value),
  (value) => new Problem(400, value),
  (value) => errorWith({ status: value }),
  (value) => errorWith({ cause: value }),
  (value) =>
    Object.assign(
      errorWith({}),
      thenable((_resolve, reject) => reject(value)),
    ),
  (value) => new library.ProblemError(Object.assign(new Problem(400), { status: value }), { "X-Odd": value }),
  (value) => thenable((resolve) => void setImmediate(resolve, value)),
  (value) => thenable((_resolve, reject) => reject(value)),
  (value) => task(() => value),
  (value) => task(value),
  (value) => task(() => Promise.reject(value)),
  (value) => deferred(value),
  (value) => new DeferredResult({ timeout: 1, timeoutResult: value }),
  (value) => stream((response) => response.write(value)),
  (value) => stream((response) => Promise.reject(value, response.flush())),
  (value) => emitting(value),
  (value) => emitting("text", value),
];

/** What a component can do with one. */
const DEEDS = [
  (value) => value,
  (value) => value,
  (value) => {
    throw value;
  },
  (value) => Promise.reject(value),
  (value, response) => response.write(value),
  (value, response) => response.sendError(value),
  (value, response) => response.redirect(value),
  (value, response) => response.setHeader(value, "odd"),
  (value, response) => response.addHeader("X-Odd", value),
  (value, response) => Reflect.set(response, "status", value),
];

/** The options that make one kind of component do it. Unless they bring a route, there is a plain one. */
const handling = (handle) => ({ routes: [{ paths: ["/**"], handle }] });
const inTask = handling(() => task(() => body("done")));
const PLACES = {
  route: (act) => handling(act),
  task: (act) => handling(() => task(act)),
  preHandle: (act) => ({ interceptors: [{ preHandle: act }] }),
  postHandle: (act) => ({ interceptors: [{ postHandle: act }] }),
  afterCompletion: (act) => ({ interceptors: [{ afterCompletion: act }] }),
  view: (act) => handling(() => Object.assign(new View(), { render: act })),
  viewResolver: (act) => ({ ...handling(() => "page"), viewResolvers: [{ create: () => act }] }),
  exceptionHandler: (act) => ({
    ...handling(fail),
    controllers: [{ advice: true, exceptionHandlers: [{ catches: Error, handle: act }] }],
  }),
  exceptionResolver: (act) => ({ ...handling(fail), exceptionResolvers: [{ order: -1, create: () => act }] }),
  errorPage: (act) => ({ ...handling(fail), errorPages: [{ path: "/page" }], servlets: { "/page": act } }),
  servlet: (act) => ({ servlets: { "/orders/*": act } }),
  bodyAdvice: (act) => ({ bodyAdvice: [{ beforeWrite: act }] }),
  listener: (act) => ({ listeners: [act] }),
  preProcess: (act) => ({ ...inTask, asyncInterceptors: [{ preProcess: act }] }),
  postProcess: (act) => ({ ...handling(() => deferred(body("done"))), asyncInterceptors: [{ postProcess: act }] }),
  handleTimeout: (act) => ({
    ...handling(() => new DeferredResult({ timeout: 1 })),
    asyncInterceptors: [{ handleTimeout: act }],
  }),
  executor: (act) => ({ ...inTask, executor: act, asyncTimeout: 1 }),
  onCompletion: (act) => handling(() => Object.assign(emitting("text"), { onCompletion: act })),
  onTimeout: (act) => handling(() => Object.assign(new Emitter({ timeout: 1 }), { onTimeout: act })),
  suspension: (act) => ({
    servlets: {
      "/orders/*"(request) {
        if (request.dispatchType !== "request") return;
        const suspension = request.suspend(1, () => act(setImmediate(suspension.resume)));
      },
    },
  }),
};

const CASES = fc.record({
  profile: fc.constantFrom(...Object.keys(library.BEHAVIOURS)),
  setup: fc.constantFrom("bare", "boot"),
  method: fc.constantFrom("GET", "GET", "HEAD"),
  // Only a method's result is looked into, so it gets most of the draws.
  place: fc.oneof(fc.constantFrom("route", "task", "exceptionHandler"), fc.constantFrom(...Object.keys(PLACES))),
  deed: fc.constantFrom(...DEEDS),
  wrappers: fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }),
  atom: fc.constantFrom(...ATOMS),
});

function applicationFor({ profile, setup, place, deed, wrappers, atom }) {
  let response = null;
  const noteResponse = (request, own, next) => {
    response = own;
    return next(request);
  };
  const act = () =>
    deed(
      wrappers.reduce((value, wrap) => wrap(value), atom()),
      response,
    );
  return createApplication({
    profile,
    setup,
    filters: [{ run: noteResponse }],
    jsonConverter: true,
    asyncTimeout: 20,
    limits: { dispatches: 40 },
    onError: () => {},
    ...handling(() => body("done")),
    ...PLACES[place](act),
  });
}

// The test runner fails this for any exception or rejection that nobody handles.
test("whatever a component returns, throws or writes, its request is answered and ends", async () => {
  let application = createApplication();
  let work = Promise.resolve();
  const { port } = await listening((incoming, outgoing) => {
    work = application(incoming, outgoing);
  });
  const statuses = new Set();
  const isAnswered = fc.asyncProperty(CASES, async (given) => {
    application = applicationFor(given);
    const socket = connect(port, "127.0.0.1").setEncoding("latin1");
    socket.write(`${given.method} /orders/7 HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
    const [[answer]] = await Promise.all([once(socket, "data"), once(socket, "end")]);
    await work;
    assert.match(answer, /^HTTP\/1.1 [2-9]\d\d /);
    statuses.add(Number(answer.slice(9, 12)));
  });
  // The time limit only turns a request that never ends into a failure with its case.
  await fc.assert(isAnswered, { seed: 23, numRuns: 1500, timeout: 10_000, endOnFailure: true });
  for (const status of [200, 302, 500, 503]) assert.ok(statuses.has(status), `no case gave ${status}`);
});
