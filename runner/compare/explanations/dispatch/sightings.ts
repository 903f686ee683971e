// The questions that many explanations ask of a change.
import { PLAIN } from "../../probes/probe";
import type { Pair, Sighting } from "../explanation";
import { areAlike, succeeds } from "./answers";

export type Side = "old" | "new";

export const isOf = ({ probe }: Pair, ...kinds: string[]): boolean => kinds.includes(probe.kind);

export const goes = (pair: Pair | undefined, from: number, ...to: number[]): boolean =>
  pair?.old.status === from && to.includes(pair.new.status);

export const stays = (pair: Pair | undefined, status: number): boolean => goes(pair, status, status);

export const isOfStatus = ({ change }: Sighting): boolean => change.of === "status";

export const isOfHeader = ({ change }: Sighting, ...names: string[]): boolean =>
  change.of === "header" && names.includes(change.name);

export const gains = (seen: Sighting, ...names: string[]): boolean =>
  isOfHeader(seen, ...names) && seen.change.of === "header" && seen.change.old === undefined;

export const loses = (seen: Sighting, ...names: string[]): boolean =>
  isOfHeader(seen, ...names) && seen.change.of === "header" && seen.change.new === undefined;

/** A page comes with its language, and a body with the guard of RET-7 if the path has an extension. */
export const isOfKind = (seen: Sighting): boolean =>
  seen.change.of === "kind" ||
  isOfHeader(seen, "content-language") ||
  (gains(seen, "content-disposition") && seen.new.headers["content-disposition"] === "inline;filename=f.txt");

/** The path still leads somewhere in NEW. Where the plain request was not sent, OPTIONS stands in. */
export function isStillMapped({ plain, beside }: Sighting): boolean {
  if (plain) return plain.old.status === plain.new.status && plain.new.status !== 404;
  return beside("options").some((pair) => succeeds(pair.old) && succeeds(pair.new));
}

export const plainSucceeds = ({ plain }: Sighting): boolean => !!plain && succeeds(plain.old) && succeeds(plain.new);

export const isAsPlain = (seen: Sighting, side: Side): boolean => areAlike(seen[side], seen.plain?.[side]);

/** Whether a side answers as it does where no route is. An error's form goes by Accept, and its status does not. */
export function isAsUnmapped(seen: Sighting, side: Side): boolean {
  const known = ["unmapped", "unmapped-page", "unmapped-neighbour"].flatMap((kind) => seen.beside(kind));
  return known.length > 0 ? known.some((pair) => areAlike(seen[side], pair[side])) : seen[side].status === 404;
}

/** Whether the probe's path is one that no route has in either build. */
export const leadsNowhere = (seen: Sighting): boolean =>
  seen.probe.kind !== PLAIN && seen.old.status === 404 && isAsUnmapped(seen, "old") && isAsUnmapped(seen, "new");
