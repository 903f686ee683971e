import { isOf } from "../dispatch/sightings";
import type { Explanation, Pair, Sighting } from "../explanation";
import { departuresFrom } from "./departure";
import {
  answersLike,
  besideWith,
  changesBetween,
  factOf,
  holds,
  isAccepted,
  isAlsoIn,
  isRefused,
  namesake,
  nowSays,
  soundBody,
  withIt,
  withoutIt,
} from "./evidence";

const OF_THE_CALL = /HandlerMethodValidationException|Validation failure|Validation failed for method/;
const OF_ARGUMENTS = ["out-of-range-parameter", "empty-parameter", "blank-parameter"];

/** An object's constraints were always checked if it asks for that, so a change there is a team's own. */
const isOfArgument = (pair: Pair): boolean => isOf(pair, ...OF_ARGUMENTS) && !factOf(pair, "isField");
const isInvalid = (pair: Pair): boolean => factOf(pair, "isInvalid") === true;
const isOfMember = (pair: Pair): boolean => isOf(pair, "invalid-member", "null-primitive", "missing-primitive");

/**
 * Whether OLD takes `name[]` for the parameter. Then it is an object's field after all, or OLD is of 3.2 or later, and
 * either way the constraint is new.
 */
function tookBrackets(sighting: Sighting): boolean {
  const bracketed = namesake(sighting, "bracketed-name");
  const isLike = (other?: Pair): boolean =>
    !!bracketed && !!other && changesBetween(bracketed.old, other.old).length === 0;
  return isLike(withIt(sighting)) && !isLike(withoutIt(sighting));
}

/** OLD let the value through to the handler, which may have found nothing for it. */
function isNowChecked(sighting: Sighting): boolean {
  const { old, new: newer } = sighting;
  if (!isOfArgument(sighting) || !(isAccepted(old) || old.status === 404) || !holds(withIt(sighting), newer))
    return false;
  if (tookBrackets(sighting)) return false;
  return (isInvalid(sighting) && newer.status === 400) || (isRefused(newer) && nowSays(sighting, OF_THE_CALL));
}

/** The probe of a plain argument whose constraint NEW has begun to check. */
const checkedArgument = (sighting: Sighting): Pair | undefined =>
  OF_ARGUMENTS.flatMap((kind) => sighting.beside(kind)).find((pair) => isNowChecked({ ...sighting, ...pair }));

function isNowOfTheCall(sighting: Sighting): boolean {
  const isOfObject = isOfMember(sighting) || (isOf(sighting, "out-of-range-parameter") && !isOfArgument(sighting));
  if (!isOfObject || !isInvalid(sighting) || !isRefused(sighting.old) || sighting.change.of === "header") return false;
  const argument = checkedArgument(sighting);
  // What changes for every error of the route, such as its format, is not this change.
  const otherError = besideWith(sighting, "invalid-json") ?? besideWith(sighting, "malformed-parameter");
  if (!argument || !otherError || otherError.old.status !== otherError.new.status) return false;
  return !isAlsoIn(sighting, otherError) && (answersLike(sighting, "new", argument) || nowSays(sighting, OF_THE_CALL));
}

export const VALIDATION: Explanation[] = [
  {
    title: "A parameter that breaks its constraint is refused, where the constraint was not checked.",
    rules: ["VALID-3.1", "VALID-3.2"],
    note: ["3.2", "VALID-3"],
    fits: isNowChecked,
  },
  {
    title:
      "An invalid body or object beside a parameter with a constraint is now an error of the whole call, and is answered as that.",
    rules: ["VALID-4.1", "VALID-4.2"],
    note: ["3.2", "VALID-4"],
    fits: isNowOfTheCall,
  },
  {
    title: "The `errors` of Boot's answer include those of plain arguments.",
    rules: ["BOOT-11.2"],
    note: ["3.5", "BOOT-11.2"],
    fits: ({ change, ...pair }) =>
      isOfArgument(pair) &&
      isInvalid(pair) &&
      pair.new.status === 400 &&
      change.of === "member" &&
      change.path === "errors" &&
      (change.old ?? "[]") === "[]" &&
      /"defaultMessage"/.test(change.new ?? "") &&
      // A setting reveals the errors too. Only the release words the message anew.
      nowSays(pair, /Validation failed for method/),
  },
  ...departuresFrom({
    subject: "A body that breaks a constraint",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["VALID-1.2"],
    // One constraint that is gone was taken away on purpose. A port that checks none has lost validation.
    isProbe: (sighting) =>
      isOfMember(sighting) &&
      isInvalid(sighting) &&
      sighting.beside("invalid-member").length > 0 &&
      sighting.beside("invalid-member").every((pair) => pair.old.status === 400 && pair.new.status !== 400),
    control: soundBody,
  }),
  ...departuresFrom({
    subject: "A parameter that breaks its constraint",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["VALID-3.1"],
    isProbe: (sighting) => isOfArgument(sighting) && isInvalid(sighting),
  }),
  ...departuresFrom({
    subject: "A parameter that breaks the constraint of its field in an object",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["VALID-2.6"],
    isProbe: (sighting) => isOf(sighting, "out-of-range-parameter") && !isOfArgument(sighting),
  }),
];
