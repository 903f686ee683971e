import assert from "node:assert/strict";
import { test } from "node:test";
import { body, task } from "../../reference-impl";
import { serving } from "../support/serving";

test("a filter that throws in the async dispatch keeps the result from the error page", async () => {
  const { fetch } = await serving({
    routes: [
      { paths: ["/report"], handle: () => task(() => body("secret")) },
      { paths: ["/failure"], handle: () => body("sorry") },
    ],
    filters: [{ dispatches: ["async"], run: () => Promise.reject(new Error("No user")) }],
    errorPages: [{ path: "/failure" }],
  });
  const response = await fetch("/report");
  assert.deepEqual([response.status, await response.text()], [500, "sorry"]);
});
