import assert from "node:assert/strict";
import { it } from "node:test";
import { resultsJsonSchema } from "../../reporters";

it("publishes the schema that results are written by (npm run schema:results writes it)", () => {
  assert.deepEqual(require("../../reporters/results.schema.json"), JSON.parse(JSON.stringify(resultsJsonSchema())));
});
