import { PROFILES, type Profile } from "../../protocol";

/** The profile that `spring-6.2`, `Spring 6.2` or just `6.2` means. */
export function profileNamed(typed: string): Profile | undefined {
  const version = typed.trim().replace(/^(spring[-_ ]?)?v?/i, "");
  return PROFILES.find((profile) => profile === `spring-${version}`);
}
