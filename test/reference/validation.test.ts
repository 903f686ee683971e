import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import { body, createApplication, DispatchError, errorsOf } from "../../reference-impl";
import { serving } from "../support/serving";

const ADDRESS = { name: "address", fields: { zip: "integer" } };
const CUSTOMER = { name: "customer", fields: { name: "text", address: ADDRESS } };
const customer = (more) => ({ name: "customer", from: "model", type: CUSTOMER, ...more });
const inZips = z.object({ address: z.object({ zip: z.int().min(1000, "too short") }) });
const page = { name: "page", from: "parameter", type: "integer", schema: z.int().min(1, "too low") };

async function errorsFor(target, route, controller = {}) {
  const routes = [{ paths: ["/"], handle: () => body("done"), ...route }];
  const { fetch } = await serving({
    setup: "boot",
    errorsShowBindingErrors: true,
    onError() {},
    controllers: [{ routes, ...controller }],
  });
  const response = await fetch(target);
  return [response.status, (await response.json()).errors];
}

test("a fault deep in an object has its path, its value and the schema's message", async () => {
  const fault = { field: "address.zip", rejectedValue: 12, bindingFailure: false, defaultMessage: "too short" };
  assert.deepEqual(await errorsFor("/?address.zip=12", { arguments: [customer({ schema: inZips })] }), [
    400,
    [{ objectName: "customer", ...fault }],
  ]);
});

test("a field that can't be bound is blamed once, with what was sent", async () => {
  const [, errors] = await errorsFor("/?address.zip=near", { arguments: [customer({ schema: inZips })] });
  assert.deepEqual(
    errors.map(({ rejectedValue, bindingFailure }) => [rejectedValue, bindingFailure]),
    [["near", true]],
  );
});

test("a validator may be async, and may blame the whole object", async () => {
  const validators = [() => undefined, async ({ name }, object) => [{ message: `${object} ${name} is barred` }]];
  assert.deepEqual(await errorsFor("/?name=Eve", { arguments: [customer({ validated: true })] }, { validators }), [
    400,
    [{ objectName: "customer", defaultMessage: "customer Eve is barred" }],
  ]);
});

test("Boot's answer lists what the dispatcher found, and nothing of what a proxy found", async () => {
  assert.deepEqual(await errorsFor("/?page=0", { arguments: [page] }), [400, [{ defaultMessage: "too low" }]]);
  assert.deepEqual(await errorsFor("/?page=0", { arguments: [page] }, { validated: true }), [500, undefined]);
});

test("a bad binding that the application throws with only its fields lists those", async () => {
  const handle = () => Promise.reject(new DispatchError("bad-binding", "taken", { fields: ["name"] }));
  assert.deepEqual(await errorsFor("/", { handle }), [400, [{ field: "name" }]]);
});

test("the errors that the check of a whole call finds reach the model too", async () => {
  const route = {
    paths: ["/"],
    arguments: [customer({ schema: inZips }), { name: "errors", type: "errors" }, page],
    handle: ({ args, model }) => body([args.errors.fields, model.get(errorsOf("customer")).fields]),
  };
  const { fetch } = await serving({ setup: "boot", routes: [route] });
  assert.deepEqual(await (await fetch("/?page=1&address.zip=12")).json(), [["address.zip"], ["address.zip"]]);
});

test("describeError is told the request and the error, at an error path under the dispatcher's", async () => {
  const { fetch } = await serving({
    setup: "boot",
    dispatcherPath: "/api",
    errorPath: "/failure",
    describeError: ({ status }, { request, error }) => ({ status, at: request.path, kind: error.kind }),
  });
  assert.deepEqual(await (await fetch("/api/nowhere")).json(), {
    status: 404,
    at: "/api/failure",
    kind: "no-resource",
  });
});

test("an error path that is no plain path, and a validator that is no function, are refused", () => {
  for (const errorPath of ["", "failure", "/failure/**"])
    assert.throws(() => createApplication({ setup: "boot", errorPath }), /errorPath must be like \/error/);
  assert.throws(() => createApplication({ controllers: [{ validators: [inZips] }] }), /validators must be a list of/);
});
