import assert from "node:assert/strict";
import { test } from "node:test";
import { body, createApplication, entity, SetupError, StatusError } from "../../reference-impl";
import { serving } from "../support/serving";

const failing = (error) => [{ paths: ["/"], handle: () => Promise.reject(error) }];
const advice = (exceptionHandler) => [
  { advice: true, exceptionHandlers: [{ name: "sorry", handle() {}, ...exceptionHandler }] },
];

for (const [fault, options, message] of [
  ["`advises` on what is no advice", { controllers: [{ advises: () => true }] }, /is no advice/],
  [
    "`advises` that is no function",
    { controllers: [{ advice: true, advises: ["Api"] }] },
    /advises must be a function/,
  ],
  ["an override of nothing", { controllers: advice({ catches: "no-handler", overrides: true }) }, /does not inherit/],
  ["a malformed `produces`", { controllers: advice({ catches: Error, produces: ["html"] }) }, /not a media type/],
  [
    "`produces` in spring-5.3",
    { profile: "spring-5.3", controllers: advice({ catches: Error, produces: ["text/html"] }) },
    /in this profile/,
  ],
]) {
  test(`${fault} is refused`, () =>
    assert.throws(
      () => createApplication({ loadOnStartup: true, ...options }),
      (error) => error instanceof SetupError && message.test(error.message),
    ));
}

test("an exception handler for a StatusError's cause is given that cause", async () => {
  const { fetch } = await serving({
    routes: failing(new StatusError(502, "No prices", { cause: new RangeError("too high") })),
    controllers: advice({ catches: [TypeError, RangeError], handle: ({ args }) => body(args.error.message) }),
  });
  assert.equal(await (await fetch("/")).text(), "too high");
});

test("standard advice lets an exception handler stand beside it for an error that it catches only by a supertype", async () => {
  const [own] = advice({ catches: "unsatisfied-params", handle: () => entity({ status: 422 }) });
  const { fetch } = await serving({
    routes: [{ paths: ["/"], params: ["page"], handle: () => body("orders") }],
    controllers: [{ ...own, standardAdvice: true }],
  });
  assert.equal((await fetch("/")).status, 422);
});

test("standard advice leaves an error whose cause it knows to the next resolver, and not to later advice", async () => {
  const { fetch } = await serving({
    routes: failing(new Error("Lookup failed", { cause: new StatusError(404, "No such order") })),
    jsonConverter: true,
    controllers: [
      { advice: true, order: 1, standardAdvice: true },
      ...advice({ catches: Error, handle: () => entity({ status: 503 }) }),
    ],
  });
  const response = await fetch("/");
  assert.equal(response.status, 404);
  assert.doesNotMatch(response.headers.get("content-type") ?? "", /problem/);
});
