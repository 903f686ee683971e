import { isOf, type Side, stays } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { departuresFrom } from "./departure";
import { besideWith, bothAccept, factOf, goes, holds } from "./evidence";

/** Spring can't parse these, and up to 5.3 said nothing of what would have done. */
const MALFORMED = ["malformed-content-type", "unknown-charset", "repeated-type-parameter"];
const UNSUPPORTED = ["wrong-content-type", "missing-content-type", "form-for-json"];
const CONTRADICTING = ["other-charset", "other-type-parameter"];

/** Every Spring lists the types in its 415 for one that is well formed. */
function neverListsTypes(sighting: Sighting, side: Side): boolean {
  const answer = besideWith(sighting, "wrong-content-type")?.[side];
  return answer?.status === 415 && answer.headers.accept === undefined;
}

const isNow415 = (sighting: Sighting): boolean =>
  sighting.old.status !== 415 &&
  sighting.old.status === sighting.plain?.old.status &&
  sighting.new.status === 415 &&
  holds(sighting.plain, sighting.new);

export const CONTENT_TYPES: Explanation[] = [
  {
    title: "The 415 for a malformed `Content-Type` lists the types that would have done in `Accept`.",
    rules: ["ARG-5.7", "MAP-11.10", "MAP-11.11"],
    note: ["3.0", "MAP-11"],
    fits: (sighting) =>
      isOf(sighting, ...MALFORMED) &&
      stays(sighting, 415) &&
      sighting.change.of === "header" &&
      sighting.change.name === "accept" &&
      sighting.change.old === undefined &&
      !neverListsTypes(sighting, "old"),
  },
  {
    title: "A parameter of `Content-Type`, such as its charset, must agree with the mapping's, or gives 415.",
    rules: ["MAP-11.2", "MAP-11.14"],
    note: ["3.0", "MAP-11.2"],
    fits: (sighting) =>
      isOf(sighting, ...CONTRADICTING) && factOf(sighting, "contradicts") === true && isNow415(sighting),
  },
  {
    title: "A `Content-Type` with a repeated parameter is malformed, and gives 415.",
    rules: ["MAP-19.1[repeated-refused]", "MAP-19.1[repeated-taken]"],
    note: ["4.2", "MAP-19"],
    fits: (sighting) =>
      isOf(sighting, "repeated-type-parameter") && isNow415(sighting) && sighting.new.headers.accept !== undefined,
  },
  {
    title: "A 415 no longer says which types would have done, in `Accept` or `Accept-Patch`.",
    rules: ["MAP-11.3", "ARG-5.6"],
    fits: (sighting) =>
      stays(sighting, 415) &&
      sighting.change.of === "header" &&
      ["accept", "accept-patch"].includes(sighting.change.name) &&
      sighting.change.new === undefined &&
      neverListsTypes(sighting, "new"),
  },
  {
    title: "JSON that names the charset ISO-8859-1 gives 415, where it was read in it.",
    rules: ["BODY-2.3"],
    fits: (sighting) =>
      isOf(sighting, "other-charset") &&
      !factOf(sighting, "contradicts") &&
      /json;charset=ISO/.test(sighting.probe.request.headers["content-type"] ?? "") &&
      goes(sighting, "accepted", 415) &&
      bothAccept(sighting.plain),
  },
  ...departuresFrom({
    subject: "A body of no type, or of one that the route does not take,",
    status: 415,
    mistakes: ["accepted", 400, 500],
    rules: ["ARG-5.3[other-type]", "ARG-5.3[no-type]", "MAP-11.1"],
    // A route that takes one more type and still refuses others was changed on purpose.
    isProbe: (sighting) =>
      isOf(sighting, ...UNSUPPORTED) && besideWith(sighting, "wrong-content-type")?.new.status !== 415,
  }),
  ...departuresFrom({
    subject: "A malformed `Content-Type`",
    status: 415,
    mistakes: ["accepted", 400, 500],
    rules: ["ARG-5.3[malformed-type]", "MAP-11.1[malformed]"],
    isProbe: (sighting) => isOf(sighting, "malformed-content-type"),
  }),
  ...departuresFrom({
    subject: "A body in a charset that does not exist",
    status: 415,
    mistakes: ["accepted", 400, 500],
    rules: ["ARG-23.3[unknown]"],
    isProbe: (sighting) => isOf(sighting, "unknown-charset"),
  }),
];
