import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { mergeDistinct } from "../../protocol/definition/merge";
import { KIT } from "../support/project";

const conceptsIn = (folder) =>
  readdirSync(join(KIT, folder))
    .filter((file) => file !== "index.ts")
    .map((file) => basename(file, ".ts"))
    .sort();

const CONCEPTS = conceptsIn("protocol/concepts");

for (const folder of ["steps/concepts", "adapters/reference/concepts"]) {
  test(`${folder} has a file for each concept, and no other`, () => {
    assert.ok(CONCEPTS.includes("cors"));
    assert.deepEqual(conceptsIn(folder), CONCEPTS);
  });
}

test("the Spring adapter has one class for each concept that its version of Spring has", () => {
  const classesIn = (folder) =>
    readdirSync(join(KIT, "adapters/spring/src", folder), { recursive: true }).map((file) => basename(file));
  const classOf = (concept) => `${concept.replace(/(?:^|-)(.)/g, (_all, letter) => letter.toUpperCase())}.java`;
  for (const [versions, lacking] of [
    [
      ["until-6.2", "until-5.3"],
      ["api-versions", "problems"],
    ],
    [["until-6.2", "since-6.0"], ["api-versions"]],
    [["since-6.0", "since-7.0"], ["themes"]],
  ]) {
    const classes = ["main", "boot", "boot-container", ...versions].flatMap(classesIn);
    assert.deepEqual(
      CONCEPTS.map((concept) => [concept, classes.filter((file) => file === classOf(concept)).length]),
      CONCEPTS.map((concept) => [concept, lacking.includes(concept) ? 0 : 1]),
    );
  }
});

test("two concepts can't claim one name", () => {
  assert.throws(() => mergeDistinct([{ locale: 1 }, undefined, { locale: 2 }]), /Two concepts define "locale"/);
});
