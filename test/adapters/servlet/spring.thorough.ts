// Real Spring is the judge of the helper too: behind its table, whatever is declared has to pass.
import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { template } from "../../../runner/starter/starter";
import { assertExit, type Project } from "../../support/project";
import { adapter, builtStarter } from "./building";

const FIRST_STAGES = ["routing", "arguments", "responses"];
const example = (name) => template(`adapters/java-servlet/examples/${name}.java`);
const dependency = (group, artifact, version) =>
  `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
const passedStages = (project) => project.results().stages.flatMap(({ name, passed }) => (passed ? name : []));

/** With these classes in the stand-in's place. */
const onSpring = (version, classes, changePom = (pom) => pom) =>
  builtStarter((files) => ({
    ...Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith("src/"))),
    ...Object.fromEntries(Object.entries(classes).map(([name, text]) => [`src/main/java/example/${name}.java`, text])),
    "pom.xml": changePom(files["pom.xml"]).replace(
      "</dependencies>",
      `${dependency("org.springframework", "spring-webmvc", version)}
       ${dependency("com.fasterxml.jackson.core", "jackson-databind", "2.21.4")}$&`,
    ),
  }));

describe("on Spring 6.2", () => {
  let project: Project;
  before(async () => {
    project = await onSpring("6.2.19", { OnSpring: example("OnSpring"), FurtherOnSpring: example("FurtherOnSpring") });
  });

  it("the short example passes all that it declares, and the first three stages", async () => {
    assertExit(await project.run(adapter("OnSpring")), 0);
    assert.deepEqual(passedStages(project), FIRST_STAGES);
  });

  it("the example with hooks passes all that it declares, with interceptors, exception handlers and views", async () => {
    assertExit(await project.run(adapter("FurtherOnSpring")), 0);
    assert.deepEqual(passedStages(project), [...FIRST_STAGES, "matching", "interceptors"]);
    const passed = project.results().scenarios.filter(({ verdict }) => verdict === "passed");
    for (const rule of ["ERR-7", "VIEW-6", "VIEW-8", "CORS-2"])
      assert.ok(
        passed.some(({ id }) => id.startsWith(`${rule}.`)),
        rule,
      );
  });
});

it("on Spring 5.3, with javax.servlet and at the root, the short example passes the first three stages", async () => {
  const [, tomcat] = /javax\.servlet, write ([\d.]+\d)/.exec(template("starters/java-servlet/pom.xml"));
  const source = example("OnSpring")
    .replaceAll("jakarta.", "javax.")
    .replace('"6.2")', '"5.3").profile("spring-5.3").ignoresContextPath()');
  const project = await onSpring("5.3.39", { OnSpring: source }, (pom) =>
    pom.replace(/(?<=<tomcat\.version>)[^<]*/, tomcat),
  );
  assertExit(await project.run(adapter("OnSpring"), "--level", "core"), 0);
  assert.deepEqual(passedStages(project), FIRST_STAGES);
});

it("the guide has the short example's number of lines", () => {
  const { length } = example("OnSpring").match(/^(?!\s*$|import |\s*\/\*\*).+$/gm);
  assert.match(template("docs/servlet-frameworks.md"), new RegExp(`It has ${length} lines`));
});
