// --junit: a build tool can't copy the file itself, since it stops at the command that fails.
import { readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { requireWritable, writeAtomically } from "../files/write";
import { FILES } from "./folder";

/** If this run ends before it has results, CI must not find those of an earlier one. */
export function clearJunit(file: string): void {
  const found = lookAt(file);
  if (!/\.xml$/i.test(file) || found?.isDirectory())
    throw new NoVerdictError(`--junit takes the name of a file that ends in .xml, and "${file}" is none.`);
  if (found?.size && !readFileSync(file, "utf8").includes("<testsuite"))
    throw new NoVerdictError(`--junit would replace ${file}, which holds no test results. Name another file.`);
  requireWritable(dirname(file), "--junit");
  rmSync(file, { force: true });
}

export const copyJunit = (folder: string, file: string): void =>
  writeAtomically(file, readFileSync(join(folder, FILES.junit)));
