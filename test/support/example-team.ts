import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { BIN, KIT } from "./project";

export const EXAMPLE = join(KIT, "adapters", "spring", "example-team");

/** Copies the example, and links the kit as `npm install --save-dev` does with a folder. */
export function installExample(project) {
  const filter = (path) => !["target", "build", ".gradle"].includes(basename(path));
  cpSync(EXAMPLE, project.folder, { recursive: true, filter });
  project.write("package.json", JSON.stringify({ devDependencies: { "dispatch-tck": `file:${KIT}` } }));
  mkdirSync(project.path("node_modules/.bin"), { recursive: true });
  symlinkSync(KIT, project.path("node_modules/dispatch-tck"));
  symlinkSync(BIN, project.path("node_modules/.bin/dispatch-tck"));
}

/** Has a build file run one scenario, which the starter changes and the baseline no longer lists. */
export function breakGate(project, buildFile) {
  project.write(buildFile, project.read(buildFile).replace("BOOT-1,BOOT-8,RES-2,WRAP-5", "WRAP-5.1"));
  project.write("baseline.txt", project.read("baseline.txt").replace(/^WRAP-5\.1 .*\n/m, ""));
}
