/** The versions of Spring whose behaviour the features describe, oldest first. */
export const PROFILES = ["spring-5.3", "spring-6.2", "spring-7.0", "spring-7.1"] as const;
export type Profile = (typeof PROFILES)[number];

/** The newest version that still has `LastModified` handlers and themes. */
export const DEFAULT_PROFILE: Profile = "spring-6.2";

export function parseProfile(name: string): Profile {
  const profile = PROFILES.find((known) => known === name);
  if (!profile) throw new Error(`There is no profile "${name}". The profiles are ${PROFILES.join(", ")}.`);
  return profile;
}

/** The profile that the kit asked this process for. */
export function requestedProfile(): Profile {
  return parseProfile(process.env.DISPATCH_TCK_PROFILE || DEFAULT_PROFILE);
}
