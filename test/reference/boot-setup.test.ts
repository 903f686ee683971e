import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

const REFERENCE = join(__dirname, "..", "..", "reference-impl");

const namesIn = (file, statement) =>
  [...readFileSync(file, "utf8").matchAll(statement)].flatMap(([, list]) => list.replaceAll("type ", "").match(/\w+/g));

test("Boot's set-up uses only names that the library exports, so a user could have written it", () => {
  const exported = namesIn(join(REFERENCE, "index.ts"), /export (?:type )?\{([^}]*)\}/g);
  const folder = join(REFERENCE, "setups", "boot");
  const used = readdirSync(folder).flatMap((file) =>
    namesIn(join(folder, file), /import (?:type )?\{([^}]*)\} from "\.\.\//g),
  );
  assert.ok(used.includes("declareDispatcher"));
  assert.deepEqual(
    used.filter((name) => !exported.includes(name)),
    [],
  );
});
