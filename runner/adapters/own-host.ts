// What --host names: a user's own servlet container or bridge, as one Java file.
import { basename } from "node:path";
import type { SetupName } from "../../protocol";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { LIMITS } from "../files/limits";
import { readText } from "../files/read-text";
import { temporaryScratch } from "../files/scratch";
import { buildStep } from "./build-cache";
import { classPathArgument, jdkTool, requireJdk, writeSources } from "./jvm";
import type { NamedAdditions } from "./team-additions";

export interface OwnHost {
  file: string;
  source: string;
  className: string;
}

export function readHost(file: string, { files, classes }: NamedAdditions, setup: SetupName): OwnHost {
  if (!file.endsWith(".java") || !lookAt(file)?.isFile())
    throw new NoVerdictError(`--host: there is no Java file at "${file}". Name the source of your host.`);
  if (setup !== "boot" && files.length + classes.length > 0)
    throw new NoVerdictError(
      "Properties and --import are for Boot. Add --setup boot, or have --with name only classes and artifacts.",
    );
  const { text: source } = readText(file, LIMITS.hostBytes);
  const inPackage = /^\s*package\s+([\w.]+)\s*;/m.exec(source)?.[1];
  return { file, source, className: [inPackage, basename(file, ".java")].filter(Boolean).join(".") };
}

/** Gives a folder of classes, which lasts as long as this process. */
export async function compileHost({ file, source }: OwnHost, classPath: string[]): Promise<string> {
  requireJdk("javac", "Spring");
  const { folder } = temporaryScratch("host");
  writeSources(folder, new Map([[basename(file), source]]));
  await buildStep(`Compiling ${file}`, {
    command: jdkTool("javac"),
    args: ["-proc:none", "-encoding", "UTF-8", "-cp", classPathArgument(classPath), "-d", ".", basename(file)],
    cwd: folder,
  });
  return folder;
}
