// What the library's arguments offer beyond the types that scenarios can declare.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { test } from "node:test";
import { body, createApplication } from "../../reference-impl";
import { serving } from "../support/serving";

/** An application whose one route answers with what `show` makes of its argument. */
async function taking(argument, options = {}, show = (value) => JSON.stringify(value)) {
  const handle = async ({ args }) => body(await show(args.value));
  const routes = [{ paths: ["/"], arguments: [{ name: "value", from: "parameter", ...argument }], handle }];
  const { fetch } = await serving({ setup: "boot", routes, ...options });
  return async (query, init) => {
    const response = await fetch(`/?${query}`, init);
    return response.ok ? response.text() : response.status;
  };
}

const money = {
  supports: ({ type }) => type === "own:money",
  convert(text) {
    const [, cents, currency] = /^(\d+)([A-Z]{3})$/.exec(text);
    return { cents: Number(cents), currency };
  },
};

test("a type of the application's own is read by its converter, whose refusal is the client's fault", async () => {
  const ask = await taking({ type: "own:money" }, { valueConverters: [money] });
  assert.equal(await ask("value=250EUR"), '{"cents":250,"currency":"EUR"}');
  assert.equal(await ask("value=free"), 400);
});

test("a type of the application's own with no converter is the programmer's fault", async () => {
  const ask = await taking({ type: "own:money" });
  assert.equal(await ask("value=250EUR"), 500);
});

test("a converter of integers reads each item of a list", async () => {
  const dozens = { supports: ({ type }) => type === "integer", convert: (text) => 12 * Number(text) };
  const ask = await taking({ type: "integers" }, { valueConverters: [dozens] });
  assert.equal(await ask("value=1,2"), "[12,24]");
});

test("a file argument takes the first upload of its name, and no text", async () => {
  const ask = await taking({ type: "file" }, {}, ({ path }) => readFile(path, "utf8"));
  const form = new FormData();
  form.append("value", new Blob(["front"]), "a.png");
  form.append("value", new Blob(["back"]), "b.png");
  assert.equal(await ask("", { method: "POST", body: form }), "front");
  assert.equal(await ask("value=a.png"), 400);
});

test("a date-time gives its moment, whichever way its offset is spelt", async () => {
  const ask = await taking({ type: "dateTime" }, {}, (time) => `${time.toJSON()} ${time.toDate().toJSON()}`);
  for (const text of ["2024-03-01T10:00+02", "2024-03-01t10:00:00.000+02:00[Europe/Athens]"])
    assert.equal(await ask(`value=${encodeURIComponent(text)}`), "2024-03-01T10:00:00+02:00 2024-03-01T08:00:00.000Z");
  for (const text of ["2024-02-30T10:00Z", "2024-03-01T24:00Z", "2024-03-01T10:00+19:00"])
    assert.equal(await ask(`value=${encodeURIComponent(text)}`), 400, text);
});

test("a date is read as ISO text for a language that is unknown or malformed", async () => {
  const ask = await taking({ type: "date" }, { profile: "spring-5.3" });
  for (const language of ["xx", "*"])
    assert.equal(await ask("value=2024-03-01", { headers: { "Accept-Language": language } }), '"2024-03-01"', language);
});

test("the input stream can be piped to the output stream, within the limit on a body", async () => {
  const declared = ["input", "output"].map((type) => ({ name: type, type }));
  const routes = [{ paths: ["/"], arguments: declared, handle: ({ args }) => pipeline(args.input, args.output) }];
  const { fetch } = await serving({ routes, limits: { bodyBytes: 200_000 } });
  const content = "0123456789".repeat(20_000);
  assert.equal(await (await fetch("/", { method: "POST", body: content })).text(), content);
  assert.equal((await fetch("/", { method: "POST", body: `${content}!` })).status, 413);
});

test("a date format that lacks a field, and a converter that lacks a function, are refused at once", () => {
  assert.throws(() => createApplication({ dateFormat: "dd.MM.yy" }), /dateFormat must be a text with yyyy/);
  assert.throws(
    () => createApplication({ valueConverters: [{ supports: () => true }] }),
    /valueConverters\[0\]\.convert/,
  );
});
