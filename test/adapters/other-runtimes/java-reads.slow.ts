// The Java adapters read definitions through the generated types alone, so that javac notices a renamed field.
// It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { jdkTool, writeSources } from "../../../runner/adapters/jvm";
import { quarkusLaunch } from "../../../runner/adapters/quarkus";
import { starterFiles } from "../../../runner/starter/files";
import { BUILDS, built, planted, scratch } from "./spring-builds";

/** The helper's members that take a word of the schema as a string, or give one, as javap writes them. */
const BY_STRING = [
  /^Spec\.(?!named:|allTexts:)/,
  /^ScriptRunner\.(step|run):/,
  /^ScriptRunner\.observation:\(Ljava\/lang\/String;/,
  /^(Field|Callback|Verb)\."<init>"/,
  /^Verb\.name:/,
];

/**
 * The first three read JSON that is no definition. The next looks for each of the generated names of capabilities, and
 * the last only parses a definition for the generated types to read.
 */
const EXCUSED =
  /^((Additions|TeamProperties|QuarkusAdapter) -> Spec\.|SpringAdapter -> Spec\.mentions$|LibraryRouter -> Spec\.parse$)/;

/** The helper's members that the other compiled classes in a folder use to read by string. */
function readsByString(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".class"));
  const listing = execFileSync(jdkTool("javap"), ["-v", "-p", ...files], {
    cwd: folder,
    maxBuffer: 2 ** 28,
  }).toString();
  const enums = [...listing.matchAll(/class dispatchtck\.helper\.(\S+\$\S+) extends java\.lang\.Enum/g)];
  // The accessor Filter.kind gives as a string what the enum Filter$Kind has.
  const choices = enums.map(([, name]) =>
    name.replace(/\$(\w)(\w*)$/, (_, first, rest) => `.${first.toLowerCase()}${rest}:`),
  );
  assert.ok(choices.includes("Definition$Filter.kind:"));
  const others = listing
    .split(/^Classfile /m)
    .filter((text) => text && !/this_class:.*dispatchtck\/helper\//.test(text));
  const uses = others.flatMap((text) => {
    const [, user] = /(\w+)\.java"/.exec(text) ?? [];
    const members = [...text.matchAll(/Methodref .*\/\/ dispatchtck\/helper\/(\S+)/g)].map(([, member]) => member);
    return members.map((member) => ({ user, member }));
  });
  assert.ok(uses.some(({ member }) => member.startsWith("Definition.handlers:")));
  return uses
    .filter(({ member }) => BY_STRING.some((it) => it.test(member)) || choices.some((it) => member.startsWith(it)))
    .map(({ user, member }) => `${user} -> ${member.replace(/:.*/, "")}`)
    .filter((read) => !EXCUSED.test(read))
    .sort();
}

for (const build of BUILDS) {
  test(`the Spring adapter reads nothing by string: ${build.join(", ")}`, async () => {
    assert.deepEqual(readsByString((await built(...build)).classes), []);
  });
}

test("the Quarkus adapter reads nothing by string", async () => {
  const { cwd } = await quarkusLaunch({});
  assert.deepEqual(readsByString(join(cwd, "target", "classes")), []);
});

for (const language of ["java", "java-servlet"] as const)
  test(`the ${language} starter reads nothing by string`, async () => {
    const [folder, project] = [join(scratch, language), new Map(Object.entries(starterFiles(language, "kit.tgz")))];
    writeSources(folder, project);
    const sources = [...project.keys()].filter((file) => file.endsWith(".java"));
    execFileSync(jdkTool("javac"), ["-cp", (await built()).libraries, ...sources], { cwd: folder });
    assert.deepEqual(readsByString(folder), []);
  });

test("planted reads by string still compile, as a user's may, and are found", async () => {
  const { classes } = await planted({
    "dispatchtck.spring.views.Loose": `
      import dispatchtck.helper.*;
      class Loose {
        void read(Definition.Filter filter, ScriptRunner<?> scripts) {
          java.util.List.of("charset").forEach(filter.spec()::text);
          filter.kind().filter("etag"::equals);
          scripts.observation("method", (call, name) -> null).step("flush", (call, action) -> false);
          new Callback("filters.before");
        }
      }`,
  });
  const members = [
    'Callback."<init>"',
    "Definition$Filter.kind",
    "ScriptRunner.observation",
    "ScriptRunner.step",
    "Spec.text",
  ];
  assert.deepEqual(
    readsByString(classes),
    members.map((member) => `Loose -> ${member}`),
  );
});
