import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { EXAMPLE } from "../support/example-team";
import { KIT } from "../support/project";

const unindented = (text) => text.replace(/^ +/gm, "");

for (const [language, file] of [
  ["xml", "pom.xml"],
  ["groovy", "build.gradle"],
])
  it(`the recipe in docs/ci.md is that of the example's ${file}, which the tests run`, () => {
    const page = readFileSync(join(KIT, "docs", "ci.md"), "utf8");
    const snippets = page.split(`\`\`\`${language}\n`).slice(1);
    assert.notEqual(snippets.length, 0);
    const build = unindented(readFileSync(join(EXAMPLE, file), "utf8"));
    for (const snippet of snippets) assert.ok(build.includes(unindented(snippet.split("```")[0])), snippet);
  });
