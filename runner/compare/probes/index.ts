import { KINDS_OF_DISPATCH } from "./dispatch";
import { KINDS_OF_INPUT } from "./input";
import type { ProbeKind } from "./probe";

export const PROBE_KINDS: ProbeKind[] = [...KINDS_OF_DISPATCH, ...KINDS_OF_INPUT];
