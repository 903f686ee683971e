import { createHash } from "node:crypto";
import { DEFAULT_PROFILE, PROFILES, type Profile, SETUPS, type SetupName } from "../../protocol";
import { levelOf } from "../../reporters";
import { type CatalogueEntry, loadCatalogue } from "../../runner/specification/catalogue";
import { holdsIn, setupTag, VERSION_TAGS } from "../../runner/specification/version-tags";
import type { PreparedStep } from "../../steps/play";
import { linesOf, needsJvm, stepsOf } from "../specification/reading";

export interface ScenarioTest {
  /** It changes with the steps, so that a resumed run does not trust an old verdict. */
  id: string;
  profile: Profile;
  setup: SetupName;
  entry: CatalogueEntry;
  steps: PreparedStep[];
}

/** The rules for which a profile gets to the same answers by other code than the default one. */
const OTHER_CODE: Partial<Record<Profile, RegExp>> = {
  "spring-5.3": /^(PATH-\d+|MAP-(8|20)|RET-3|ARG-17|VIEW-(3|10))\./,
  "spring-7.1": /^(ARG-5|BODY-4|PART-8|MAP-10|RET-8)\./,
};

/** The same for Boot, whose own strategies and filters serve these. */
const OTHER_CODE_IN_BOOT = /^(RES|BODY|VALID|PROB|WRAP|VIEW|ERR)-|^PATH-[15]\./;

/** Other profiles, and Boot, repeat only what can go another way there. */
function isRunIn(profile: Profile, setup: SetupName, { id, tags }: CatalogueEntry): boolean {
  if (setup === "boot" && !tags.includes(setupTag(setup)) && !OTHER_CODE_IN_BOOT.test(id)) return false;
  const differs = tags.some((tag) => VERSION_TAGS.includes(tag)) || OTHER_CODE[profile]?.test(id) === true;
  return holdsIn(profile, tags, setup) && (profile === DEFAULT_PROFILE || differs);
}

/** Stryker starts its runners itself, so this variable tells them to take the core alone. */
export const CORE_ALONE = "DISPATCH_TCK_MUTATE_CORE";

export function scenarioTests(): ScenarioTest[] {
  return loadCatalogue()
    .filter((entry) => !needsJvm(entry) && (!process.env[CORE_ALONE] || levelOf(entry.tags) === "core"))
    .flatMap((entry) => {
      const digest = createHash("sha256")
        .update(JSON.stringify(linesOf(entry)))
        .digest("hex")
        .slice(0, 8);
      return SETUPS.flatMap((setup) =>
        PROFILES.filter((profile) => isRunIn(profile, setup, entry)).map((profile) => ({
          id: `${entry.id} ${profile}${setup === "boot" ? "-boot" : ""} ${digest}`,
          profile,
          setup,
          entry,
          steps: stepsOf(entry),
        })),
      );
    });
}
