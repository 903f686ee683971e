import type { UpgradeNote } from "../../../reporters";

/**
 * For each note of the upgrade guide, by `keyOf`: the kinds of probe that would show its change on a service that it
 * concerns, or a sentence on why no probe can.
 */
export type Sights = Record<string, string[] | { unseen: string }>;

export const keyOf = ({ release, ids }: UpgradeNote): string => `${release} ${ids[0]}`;

export const INSIDE = { unseen: "It shows only inside the application." };
export const AT_START_UP = { unseen: "It shows when the application is compiled or started." };
