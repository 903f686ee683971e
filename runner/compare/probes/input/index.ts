import type { ProbeKind } from "../probe";

export const KINDS_OF_INPUT: ProbeKind[] = [];
