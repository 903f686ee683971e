import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** Neither the command's output nor any file below `folder` has the marker. */
export function assertNowhere(marker, { all }, folder) {
  assert.doesNotMatch(all, marker);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file));
  const telling = files.filter((file) => statSync(file).isFile() && marker.test(readFileSync(file, "utf8")));
  assert.deepEqual(telling, []);
}
