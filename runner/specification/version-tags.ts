import { DEFAULT_SETUP, PROFILES, type Profile, SETUPS, type SetupName } from "../../protocol";

const versionOf = (profile: Profile): string => profile.replace("spring-", "");

/** A version tag speaks of every set-up, or of the one that it starts with: Boot's defaults can hide a change. */
const versionTags = (bound: "since" | "until", profiles: readonly Profile[], setups: readonly SetupName[]): string[] =>
  profiles.flatMap((profile) =>
    ["", ...setups.map((setup) => `${setup}-`)].map((scope) => `@${scope}${bound}-${versionOf(profile)}`),
  );

export const VERSION_TAGS = [...versionTags("since", PROFILES, SETUPS), ...versionTags("until", PROFILES, SETUPS)];

export const setupTag = (setup: SetupName): string => `@setup-${setup}`;

/** The tags that keep a scenario out of a run. Both `@since-` and `@until-` include the version that they name. */
function excludingTags(profile: Profile, setup: SetupName): string[] {
  const index = PROFILES.indexOf(profile);
  return [
    ...versionTags("until", PROFILES.slice(0, index), [setup]),
    ...versionTags("since", PROFILES.slice(index + 1), [setup]),
    ...SETUPS.filter((other) => other !== setup).map(setupTag),
  ];
}

export const holdsIn = (profile: Profile, tags: string[], setup = DEFAULT_SETUP): boolean =>
  !excludingTags(profile, setup).some((tag) => tags.includes(tag));

/** Whether there is a profile or a set-up in which it does not hold. */
export const isConfined = (tags: string[]): boolean =>
  SETUPS.some((setup) => PROFILES.some((profile) => !holdsIn(profile, tags, setup)));

/** The same choice as a Cucumber tag expression. */
export const profileTagExpression = (profile: Profile, setup = DEFAULT_SETUP): string =>
  `not (${excludingTags(profile, setup).join(" or ")})`;
