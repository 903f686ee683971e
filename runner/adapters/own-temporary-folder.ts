import { temporaryScratch } from "../files/scratch";
import { jdkTool } from "./jvm";
import type { Launch } from "./launch";

/** A program that is killed can't remove its temporary files, so it gets a folder for them that goes with the kit. */
export function withOwnTemporaryFolder(launch: Launch): Launch {
  const { folder } = temporaryScratch("tmp");
  // On Linux the JVM reads none of the variables.
  const isJava = launch.command === jdkTool("java");
  return {
    ...launch,
    args: isJava ? [`-Djava.io.tmpdir=${folder}`, ...(launch.args ?? [])] : launch.args,
    env: { ...launch.env, TMPDIR: folder, TMP: folder, TEMP: folder },
  };
}
