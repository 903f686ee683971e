import type { ProbeKind } from "../probe";

export const KINDS_OF_DISPATCH: ProbeKind[] = [];
