import { PLAIN } from "../../probes/probe";
import { isOf } from "../dispatch/sightings";
import type { Explanation, Pair, Sighting } from "../explanation";
import {
  answersLike,
  besideWith,
  bothAccept,
  factOf,
  goes,
  holds,
  isAccepted,
  isNowMisread,
  isRefused,
  namesake,
  withIt,
} from "./evidence";

/** OLD refused the request, and NEW got as far as the handler, which may know nothing of that day. */
const isNowRead = (pair?: Pair): boolean => goes(pair, 400, "accepted") || goes(pair, 400, 404);

/** The probes of the ISO dates that NEW has begun to read, and that this sighting has. */
function datesNowRead(sighting: Sighting): Sighting[] {
  if (sighting.change.of !== "status" || !isNowRead(sighting)) return [];
  const isOfOne = isOf(sighting, "iso-date") || factOf(sighting, "isIsoDate") === true;
  const inPlain = isOf(sighting, PLAIN) ? sighting.beside("iso-date").filter((pair) => factOf(pair, "isInPlain")) : [];
  return (isOfOne ? [namesake(sighting, "iso-date")] : inPlain).flatMap((pair) =>
    pair && isNowRead(pair) ? [{ ...sighting, ...pair }] : [],
  );
}

const stillRefusesMalformed = (sighting: Sighting): boolean => {
  const malformed = namesake(sighting, "malformed-parameter");
  return !!malformed && isRefused(malformed.new) && malformed.new.status === malformed.old.status;
};

/** So OLD converts the value, and does not just take any text. */
const refusesMalformedInOld = (sighting: Sighting): boolean =>
  namesake(sighting, "malformed-parameter")?.old.status === 400;

function readsShortForm(date: Sighting): boolean {
  const short = namesake(date, "short-date");
  return !!short && holds(short, date.old);
}

export const SPELLINGS: Explanation[] = [
  {
    title: "A date that declares no format may be ISO text, which gave 400.",
    rules: ["ARG-30.1[iso]", "ARG-30.2[iso]"],
    note: ["3.0", "ARG-30"],
    fits: (sighting) => datesNowRead(sighting).some((date) => readsShortForm(date) && stillRefusesMalformed(date)),
  },
  {
    title: "An ISO date is taken where another format is declared, and no longer gives 400.",
    rules: ["ARG-9.7"],
    note: ["3.0", "ARG-9.7"],
    // Without a plain request that works, the 400 may have been for anything else in it.
    fits: (sighting) =>
      bothAccept(sighting.plain) &&
      datesNowRead(sighting).some(
        (date) => goes(namesake(date, "short-date"), 400, 400) && stillRefusesMalformed(date),
      ),
  },
  {
    title: "A date in the short form of the client's language is no longer read.",
    rules: ["ARG-30.1"],
    fits: (sighting) => {
      const iso = namesake(sighting, "iso-date");
      return (
        isOf(sighting, "short-date") &&
        isNowMisread(sighting) &&
        !!iso &&
        isAccepted(iso.new) &&
        refusesMalformedInOld(sighting)
      );
    },
  },
  {
    title: "A hexadecimal number may have a plus sign.",
    rules: ["ARG-16.6"],
    note: ["4.2", "ARG-16"],
    fits(sighting) {
      if (!isOf(sighting, "hexadecimal-number") || !factOf(sighting, "signed")) return false;
      const unsigned = besideWith(sighting, "hexadecimal-number", { signed: false });
      return (
        sighting.change.of === "status" &&
        isRefused(sighting.old) &&
        holds(unsigned, sighting.old) &&
        answersLike(sighting, "new", unsigned) &&
        stillRefusesMalformed(sighting)
      );
    },
  },
  {
    title: "A number in hexadecimal, such as `0x1f`, is no longer read.",
    rules: ["ARG-3.6[hexadecimal]"],
    fits: (sighting) =>
      isOf(sighting, "hexadecimal-number") &&
      !factOf(sighting, "signed") &&
      isNowMisread(sighting) &&
      bothAccept(withIt(sighting)) &&
      refusesMalformedInOld(sighting),
  },
];
