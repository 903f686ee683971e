import { equal, deepEqual as same } from "node:assert/strict";
import { jsonReasons } from "./node-platform";
import { ask, bodyOf, statusOf } from "./support";

/** The files that both adapters' demonstrations serve. */
export const FILES = `${__dirname}/files`;

/** What Express's own middleware decides. `files` serves FILES, and `echo` answers /a with `{ value: body }`. */
export const middlewareReasons = (files, echo) => ({
  ...jsonReasons(async (body) => ask(await echo(), "POST /a", { "content-type": "application/json" }, body)),
  "Static files are middleware, which passes on all but a GET or HEAD for a file that it has": async () => {
    equal(await statusOf(await files(), "GET /WEB-INF/keys.txt"), 200);
    for (const line of ["POST /WEB-INF/keys.txt", "OPTIONS /WEB-INF/keys.txt", "GET /nothing.txt"])
      equal(await statusOf(await files(), line), 404);
  },
  "Static files take one range, are public, and have no protected folder": async () => {
    for (const range of ["bytes=0-1,7-8", "lines=1-2"]) {
      const { status, headers } = await ask(await files(), "GET /WEB-INF/keys.txt", { range });
      same([status, headers["cache-control"]], [200, "public, max-age=0"]);
    }
  },
  "The JSON parser takes any object or array of its one type, in UTF alone, and ignores other bodies": async () => {
    const post = async (type, body) => [await echo(), "POST /a", { "content-type": type }, body];
    equal(await bodyOf(...(await post("application/json", "[1]"))), '{"value":[1]}');
    equal(await statusOf(...(await post("application/json", "7"))), 400);
    equal(await statusOf(...(await post("application/json;charset=ISO-8859-1", "{}"))), 415);
    equal(await bodyOf(...(await post("application/order+json", "{}"))), "{}");
  },
});
