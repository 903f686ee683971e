import { starterFiles } from "../../../runner/starter/files";
import type { Files } from "../../../runner/starter/starter";
import { assertExit, Project } from "../../support/project";

/** The starter as `init` writes it, after `change`, compiled with javac's warnings as errors. */
export async function builtStarter(change: (files: Files) => Files) {
  const project = new Project(change(starterFiles("java-servlet", "kit.tgz")));
  const flags = ["--batch-mode", "--quiet", "-Dmaven.compiler.failOnWarning=true"];
  assertExit(await project.spawn("mvn", [...flags, "compile"]).finished, 0);
  return project;
}

/** The flags that start one of the project's classes in the package `example` as the adapter. */
export const adapter = (classAndArguments) => [
  "--command",
  `java -XX:TieredStopAtLevel=1 -cp target/adapter.jar example.${classAndArguments}`,
];
