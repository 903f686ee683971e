import { BARE } from "./bare";
import { BOOT_3 } from "./boot-3";
import { BOOT_4 } from "./boot-4";

export type { Likelihood, Remedy, UpgradeNote } from "./note";

export const UPGRADE_NOTES = [...BOOT_3, ...BOOT_4, ...BARE];
