import { DEFAULT_SETUP, PROFILES, type Profile, SETUPS, type SetupName } from "../../protocol";

const versionOf = (profile: Profile): string => profile.replace("spring-", "");

export const VERSION_TAGS = PROFILES.flatMap((profile) => [
  `@since-${versionOf(profile)}`,
  `@until-${versionOf(profile)}`,
]);

export const setupTag = (setup: SetupName): string => `@setup-${setup}`;

/** The tags that keep a scenario out of a run. Both `@since-` and `@until-` include the version that they name. */
function excludingTags(profile: Profile, setup: SetupName): string[] {
  const index = PROFILES.indexOf(profile);
  return [
    ...PROFILES.slice(0, index).map((older) => `@until-${versionOf(older)}`),
    ...PROFILES.slice(index + 1).map((newer) => `@since-${versionOf(newer)}`),
    ...SETUPS.filter((other) => other !== setup).map(setupTag),
  ];
}

export const holdsIn = (profile: Profile, tags: string[], setup = DEFAULT_SETUP): boolean =>
  !excludingTags(profile, setup).some((tag) => tags.includes(tag));

/** The same choice as a Cucumber tag expression. */
export const profileTagExpression = (profile: Profile, setup = DEFAULT_SETUP): string => `not (${excludingTags(profile, setup).join(" or ")})`;
