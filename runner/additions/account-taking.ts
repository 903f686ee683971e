// Has the adapter write its facts as it starts, and tells the user what they come to.
import { join } from "node:path";
import { type Account, cutTo, describeAccount, printable, warningsOf } from "../../reporters";
import { cachedBuild, digestOf } from "../adapters/build-cache";
import type { BundledOptions, Launch } from "../adapters/launch";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { temporaryScratch } from "../files/scratch";
import { makeAccount } from "./account";
import { readFacts } from "./account-facts";
import { whyIdle } from "./account-idle";
import type { Additions } from "./additions";

const FACTS = "facts.json";
const MAX_NAMES = 8;
const MAX_LINES = 8;

/** Breaks a list of names after a comma, so that no line is much over 110 characters. */
const broken = (line: string): string[] =>
  (line.match(/\S.{0,110}(?:,(?= )|$)|\S.*?(?:,(?= )|$)/g) ?? []).map((part, index) =>
    index > 0 ? `  ${part}` : part,
  );

const writingFactsTo = (folder: string, launch: Launch): Launch => ({
  ...launch,
  env: { ...launch.env, DISPATCH_TCK_FACTS: join(folder, FACTS) },
});

function tell(account: Account, boot: string, verbose = false): void {
  const lines = describeAccount(account, verbose ? Number.POSITIVE_INFINITY : MAX_NAMES).flatMap(({ title, lines }) => [
    `  ${title}`,
    ...(verbose ? lines : cutTo(lines, MAX_LINES)).flatMap(broken).map((line) => `    ${line}`),
  ]);
  console.error(printable([`What took effect in Spring Boot ${boot}:`, ...lines].join("\n")));
  warn(warningsOf(account));
}

/** `plain` starts the same build with no additions. Its facts never change, so they are kept beside the build. */
export function withAccount(
  launch: Launch,
  plain: Launch,
  additions: Additions,
  options: BundledOptions,
  bootVersion?: string,
): Launch {
  const { folder, remove } = temporaryScratch("facts");
  return {
    ...writingFactsTo(folder, launch),
    async takeAccount(startAndStop) {
      const facts = readFacts(join(folder, FACTS));
      remove();
      const kept = await cachedBuild(`plain-boot-${digestOf(plain.args)}`, (scratch) =>
        startAndStop(writingFactsTo(scratch, plain)),
      );
      const plainFacts = readFacts(join(kept, FACTS));
      const account = { ...makeAccount(additions, facts, plainFacts), bootVersion };
      tell(account, facts.boot, options.verbose);
      const idle = whyIdle(additions, account, facts, plainFacts);
      if (idle) throw new NoVerdictError(idle);
      return account;
    },
  };
}
