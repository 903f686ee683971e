import { PROFILES, type Profile } from "../../protocol";

const versionOf = (profile: Profile): string => profile.replace("spring-", "");

export const VERSION_TAGS = PROFILES.flatMap((profile) => [
  `@since-${versionOf(profile)}`,
  `@until-${versionOf(profile)}`,
]);

/** The tags that keep a scenario out of a profile. Both `@since-` and `@until-` include the version that they name. */
function excludingTags(profile: Profile): string[] {
  const index = PROFILES.indexOf(profile);
  return [
    ...PROFILES.slice(0, index).map((older) => `@until-${versionOf(older)}`),
    ...PROFILES.slice(index + 1).map((newer) => `@since-${versionOf(newer)}`),
  ];
}

export const holdsIn = (profile: Profile, tags: string[]): boolean =>
  !excludingTags(profile).some((tag) => tags.includes(tag));

/** The same choice as a Cucumber tag expression. */
export const profileTagExpression = (profile: Profile): string => `not (${excludingTags(profile).join(" or ")})`;
