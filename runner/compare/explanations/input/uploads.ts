import { isPort } from "../dispatch/platforms";
import { isOf, type Side } from "../dispatch/sightings";
import type { Explanation, Pair, Sighting } from "../explanation";
import { departuresFrom } from "./departure";
import { besideWith, bothAccept, factOf, goes, holds, isAccepted, textGoes } from "./evidence";

const ofParts = (sighting: Sighting, parts: number): Pair | undefined => besideWith(sighting, "many-parts", { parts });

/** An upload over one of Tomcat's limits gives 413, or 500 if nothing answers its error. */
const isOverLimit = (pair: Pair | undefined, side: Side): boolean => !!pair && [413, 500].includes(pair[side].status);

/** The most parts that a side takes, of the counts that were sent. */
function limitOf(sighting: Sighting, side: Side): 10 | 50 | "none" | undefined {
  const [few, many] = [ofParts(sighting, 11), ofParts(sighting, 51)];
  if (!many || !bothAccept(sighting.plain)) return undefined;
  if (isAccepted(many[side])) return "none";
  if (!isOverLimit(many, side)) return undefined;
  // Without that probe, the plain upload has more than 10 parts itself.
  return isOverLimit(few, side) ? 10 : 50;
}

const limitGoes = (sighting: Sighting, from: 10 | 50 | "none", to: 10 | 50): boolean =>
  isOf(sighting, "many-parts") && limitOf(sighting, "old") === from && limitOf(sighting, "new") === to;

const isNamed = (sighting: Sighting, how: string): boolean =>
  isOf(sighting, "odd-file-name") && factOf(sighting, "how") === how;

export const UPLOADS: Explanation[] = [
  {
    title: "An upload over the size limit gives 413, where it gave 500.",
    rules: ["PART-7.3", "PART-7.4"],
    note: ["3.2", "PART-7"],
    fits: (sighting) =>
      isOf(sighting, "large-upload") && goes(sighting, 500, 413) && holds(sighting.plain, sighting.new),
  },
  {
    title: "An upload of more than 10 parts, fields included, is refused.",
    rules: ["PART-14"],
    note: ["3.3", "PART-14"],
    fits: (sighting) => limitGoes(sighting, "none", 10),
  },
  {
    title: "An upload of more than 50 parts, fields included, is refused.",
    rules: ["PART-14.1"],
    // The limit was raised later, but this release is the first to refuse such an upload.
    note: ["3.3", "PART-14"],
    fits: (sighting) => limitGoes(sighting, "none", 50) && factOf(sighting, "parts") === 51,
  },
  {
    title: "An upload may have 50 parts, where the limit was 10.",
    rules: ["PART-14.1[fifty]"],
    note: ["3.4", "PART-14.1[fifty]"],
    fits: (sighting) => limitGoes(sighting, 10, 50) && factOf(sighting, "parts") === 11,
  },
  {
    title: "An upload with too many parts gives 413, where it counted as malformed and gave 500.",
    rules: ["PART-14.1[more-fields]", "PART-14.3"],
    note: ["3.5", "PART-14"],
    fits: (sighting) => isOf(sighting, "many-parts") && goes(sighting, 500, 413) && bothAccept(sighting.plain),
  },
  {
    title: "An upload is refused if one of its parts has more than 512 bytes of headers, as with a long name.",
    rules: ["PART-14.2"],
    note: ["3.3", "PART-14"],
    fits: (sighting) =>
      isOf(sighting, "long-part-header") &&
      isAccepted(sighting.old) &&
      isOverLimit(sighting, "new") &&
      bothAccept(sighting.plain),
  },
  {
    title: "An uploaded file's name is unescaped and decoded more fully.",
    rules: ["PART-10.1[escaped-quote]", "PART-10.1[mail-quoted]", "PART-10.1[kept-backslash]"],
    note: ["3.0", "PART-10"],
    fits: (sighting) =>
      (isNamed(sighting, "escaped-quote") && textGoes(sighting, 'dispatch\\"tck', 'dispatch"tck')) ||
      // Spring 5.3 leaves such a name to the mail library, and fails without it.
      (isNamed(sighting, "mail-word") && goes(sighting, 500, "accepted") && bothAccept(sighting.plain)),
  },
  {
    title: "A part that says `FILENAME` in capitals is a file, where the file counted as missing.",
    rules: ["PART-10.1[capitals]", "PART-10.3"],
    note: ["3.4", "PART-10.1[capitals]"],
    fits: (sighting) =>
      isNamed(sighting, "capitals") &&
      goes(sighting, 400, "accepted") &&
      goes(besideWith(sighting, "missing-part"), 400, 400),
  },
  {
    title: "A broken upload gives 400 as soon as a filter reads a parameter, where it gave 500.",
    rules: ["PART-12.8[broken]"],
    note: ["4.0", "PART-12"],
    // Other servers answer 400 too, but not to a nameless field.
    fits: (sighting) =>
      isOf(sighting, "broken-upload") &&
      goes(sighting, 500, 400) &&
      goes(besideWith(sighting, "nameless-field"), "accepted", 400) &&
      !isPort(sighting),
  },
  {
    title: "An upload is no longer limited to 50 parts, or a part to 512 bytes of headers.",
    rules: ["PART-14.1[more-fields]", "PART-14.2[over]"],
    fits: (sighting) =>
      (factOf(sighting, "parts") === 51 || isOf(sighting, "long-part-header")) &&
      goes(sighting, 413, "accepted") &&
      limitOf(sighting, "old") === 50,
  },
  ...departuresFrom({
    subject: "An upload over the size limit",
    status: 413,
    mistakes: [400],
    rules: ["PART-7.3"],
    isProbe: (sighting) => isOf(sighting, "large-upload"),
  }),
  ...departuresFrom({
    subject: "An upload that lacks a required file",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["ARG-12.7"],
    isProbe: (sighting) => isOf(sighting, "missing-part"),
  }),
];
