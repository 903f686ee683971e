import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import fc from "fast-check";
import { resourceMapping } from "../../reference-impl";
import { serving } from "../support/serving";

const root = mkdtempSync(join(tmpdir(), "dispatch-tck-static-"));
after(() => rmSync(root, { recursive: true }));

const location = join(root, "public");
for (const folder of ["public/css", "public-old"]) mkdirSync(join(root, folder), { recursive: true });
for (const file of ["secret.txt", "public-old/secret.txt"]) writeFileSync(join(root, file), "outside");
for (const file of ["menu.txt", "css/menu.txt"]) writeFileSync(join(location, file), "inside");
symlinkSync(join(root, "secret.txt"), join(location, "link.txt"));
symlinkSync(root, join(location, "up"));

const escaped = (text) => [...text].map((letter) => `%${letter.charCodeAt(0).toString(16)}`).join("");
const spelt = (text) => fc.constantFrom(text, text, text, escaped(text), escaped(escaped(text)));
const word = (...words) => fc.constantFrom(...words).chain(spelt);
const segment = fc.oneof(
  { weight: 5, arbitrary: word("..", "..", ".", "css", "up", "public", "public-old") },
  { weight: 1, arbitrary: fc.constantFrom("", "..;a=1", ".%2e", "....", "%c0%ae%c0%ae", "file:", "%00", root) },
);
const separator = fc.oneof({ weight: 5, arbitrary: fc.constant("/") }, { weight: 1, arbitrary: word("/", "\\", "//") });
const spelling = fc
  .tuple(fc.array(fc.tuple(segment, separator), { maxLength: 4 }), word("secret.txt", "link.txt", "menu.txt"))
  .map(([way, file]) => way.flat().join("") + file);

for (const [profile, parsePathPatterns] of [
  ["spring-5.3", false],
  ["spring-6.2", true],
]) {
  test(`no spelling of a path reads a file outside the location, in ${profile}`, async () => {
    const mappings = [{ create: resourceMapping([{ path: "/assets/**", location }], { parsePathPatterns }) }];
    const { fetch, raw } = await serving({ mappings, profile });
    assert.equal(await (await fetch("/assets/menu.txt")).text(), "inside");
    let served = 0;
    const staysInside = fc.asyncProperty(spelling, async (path) => {
      // The two files differ in length, which the head tells before the body has come.
      const { status, head } = await raw(`GET /assets/${path}`);
      if (status === 200) served++;
      assert.ok(status === 200 ? /content-length: 6\b/i.test(head) : status >= 400 && status < 500, head);
    });
    await fc.assert(staysInside, { seed: 13, numRuns: 1000 });
    assert.ok(served > 20, `only ${served} spellings reached a file`);
  });
}
