import { equal, notEqual, deepEqual as same } from "node:assert/strict";

/**
 * What holds for every framework on node:http here. `answer` sends a request to a route for any one segment, which sets
 * these headers in turn and then sends the body, or else the query's `q`.
 */
export const nodeReasons = (answer) => ({
  "HEAD has the length of the payload, whatever was set": async () => {
    equal((await answer("HEAD /a", [["Content-Length", "11"]], "")).headers["content-length"], "0");
  },
  "A header goes out as it was last set, unchecked": async () => {
    const set = [
      ["Vary", "Cookie"],
      ["Vary", "Accept"],
      ["Last-Modified", "yesterday"],
    ];
    const { headers } = await answer("GET /a", set, "a");
    same([headers.vary, headers["last-modified"]], ["Accept", "yesterday"]);
  },
  "A request's head may have 16 KiB": async () => {
    const status = async (letters) => (await answer(`GET /a?q=${"x".repeat(letters)}`, [])).status;
    same([await status(8200), await status(16_400)], [200, 431]);
  },
  "A broken escape stays as text": async () => {
    equal((await answer("GET /a?q=100%", [])).body, "100%");
  },
  "Nothing keeps a response from being saved as a program": async () => {
    const { status, headers } = await answer("GET /setup.bat", [], "a");
    same([status, headers["content-disposition"]], [200, undefined]);
  },
  "A text is sent as UTF-8, whatever its type says": async () => {
    const { headers } = await answer("GET /a", [["Content-Type", "text/csv;charset=windows-1252"]], "7€");
    equal(headers["content-length"], "4");
    equal((await answer("GET /a", [["Content-Type", "csv"]], "a")).status, 200);
  },
  "A header beyond ASCII is refused or garbled": async () => {
    for (const value of ["7 €", "a\r\nb"]) equal((await answer("GET /a", [["X-Dish", value]], "a")).status, 500);
    const name = "inline;filename=café";
    const { status, headers } = await answer("GET /a", [["Content-Disposition", name]], "a");
    equal(status, 200);
    notEqual(headers["content-disposition"], name);
  },
});

/** `post` sends a body of JSON to a route, which answers with `{ value: body }`. */
export const jsonReasons = (post) => ({
  "JSON is read as JSON.parse reads it: one value, at any depth, with numbers of 53 bits, from any bytes": async () => {
    for (const text of ['{"a":1}}', '{"a":1} {"b":2}']) equal((await post(text)).status, 400);
    const deep = `${'{"a":'.repeat(2000)}1${"}".repeat(2000)}`;
    equal((await post(deep)).body, `{"value":${deep}}`);
    equal((await post('{"id":9007199254740993}')).body, '{"value":{"id":9007199254740992}}');
    equal((await post(Buffer.from('{"item":"café"}', "latin1"))).body, '{"value":{"item":"caf\ufffd"}}');
  },
});
