import type { Sights } from "./sight";

/** The notes on parameters, bodies, uploads, request cookies and API versions. */
export const SIGHTS_OF_INPUT: Sights = {};
