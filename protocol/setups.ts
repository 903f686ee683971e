/** How Spring is configured. A profile says which Spring it is. */
export const SETUPS = ["bare", "boot"] as const;
export type SetupName = (typeof SETUPS)[number];

/** What is meant wherever no set-up is named. */
export const DEFAULT_SETUP: SetupName = "bare";

/** The set-up that the kit asked this process for. */
export function requestedSetup(): SetupName {
  const name = process.env.DISPATCH_TCK_SETUP || DEFAULT_SETUP;
  const setup = SETUPS.find((known) => known === name);
  if (!setup) throw new Error(`There is no set-up "${name}". The set-ups are ${SETUPS.join(" and ")}.`);
  return setup;
}
