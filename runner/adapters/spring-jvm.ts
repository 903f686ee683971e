// The command line of the Spring adapter's JVM.
import { type Additions, bringCode, isEmpty } from "../additions/additions";
import { sayOnce } from "../additions/once";
import { classPathArgument, JVM_FLAGS, jdkTool, orInFile, utf8Locale } from "./jvm";
import type { BundledOptions, Launch } from "./launch";
import { setAside } from "./shell-variables";

const CONCURRENCY = 4;

/** Each start of Boot leaves megabytes of garbage, and each collection stops every thread. */
const FOR_BOOT = [...JVM_FLAGS, "-Xmx1g", "-Xms640m", "-Xmn384m"];

/** One application at a time leaves a core free for the better compiler, which pays from about 300 scenarios on. */
const FOR_A_TEAMS_CODE = [...FOR_BOOT, "-XX:TieredStopAtLevel=4"];

/** With Boot's log on, a whole run writes some megabytes. */
const LOG_WITH_ADDITIONS = 32_000_000;

function flagsFor({ unaltered, quiet, setup }: BundledOptions, additions: Additions): string[] {
  if (unaltered) return ["-Ddispatchtck.unaltered=true"];
  if (setup !== "boot") return JVM_FLAGS;
  return bringCode(additions) && !quiet ? FOR_A_TEAMS_CODE : FOR_BOOT;
}

export function jvmLaunch(
  options: BundledOptions,
  properties: string[],
  classPath: string[],
  additions: Additions,
): Launch {
  // A user's own classes may keep an application in a static field, and so not bear several at once.
  const concurrency = options.served || options.host !== undefined || bringCode(additions) ? 1 : CONCURRENCY;
  const shell = setAside(process.env);
  if (shell.names.length > 0)
    sayOnce(`Set aside, so that your shell does not configure Spring: ${shell.names.join(", ")}.`);
  return {
    command: jdkTool("java"),
    args: [
      ...flagsFor(options, additions),
      ...properties,
      `-Ddispatchtck.concurrency=${concurrency}`,
      "-cp",
      classPathArgument(classPath),
      "dispatchtck.spring.Main",
    ],
    env: {
      ...shell.env,
      ...utf8Locale([...classPath, ...additions.files.map(({ path }) => path)]),
      DISPATCH_TCK_ADDITIONS: orInFile(JSON.stringify(additions)),
      DISPATCH_TCK_OMITTED: JSON.stringify({ names: options.omitted ?? [] }),
    },
    logCharacters: isEmpty(additions) ? undefined : LOG_WITH_ADDITIONS,
  };
}
