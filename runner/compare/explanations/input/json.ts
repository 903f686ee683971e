import { PLAIN } from "../../probes/probe";
import { isOf } from "../dispatch/sightings";
import type { Explanation, Pair, Sighting } from "../explanation";
import {
  answersLike,
  besideWith,
  bothAccept,
  factOf,
  holds,
  isAccepted,
  isAlsoIn,
  isRefused,
  namesake,
  soundBody,
  textAt,
  writeAgain,
} from "./evidence";

const NULL_FOR_PRIMITIVE = /Cannot map `null` into type|FAIL_ON_NULL_FOR_PRIMITIVES/;

/** The status with which NEW refuses what is no JSON. That is 400, unless an exception handler takes the error. */
const statusOfUnreadable = (sighting: Sighting): number => besideWith(sighting, "invalid-json")?.new.status ?? 400;

/** OLD read the body as it does a sound one, and NEW refuses it as it does one that is no JSON. */
function isNowUnreadable(sighting: Sighting, pair: Pair = sighting, sound = soundBody(sighting)): boolean {
  if (!isRefused(pair.new) || pair.new.status !== statusOfUnreadable(sighting)) return false;
  const wasRead =
    isAccepted(pair.old) ||
    [sound, writeAgain(sighting)].some((other) => other?.old.status === pair.old.status && holds(other, pair.new));
  return wasRead && holds(sound, pair.new);
}

const deep = (sighting: Sighting, depth: number): Pair | undefined => besideWith(sighting, "deep-json", { depth });

/** Other parsers refuse text after the value too, but take any depth that a probe sends. */
const takesAnyDepth = (sighting: Sighting): boolean => {
  const deepest = deep(sighting, 501);
  return !!deepest && deepest.new.status === sighting.plain?.new.status;
};

const refusesTrailingText = (sighting: Sighting): boolean =>
  sighting.beside("text-after-json").some((pair) => isNowUnreadable(sighting, pair, sighting.plain));

/** Whether NEW's parser refuses null for this member. A new constraint would refuse it too, but not when overwritten. */
function isStrictPrimitive(member: Sighting): boolean {
  const overwritten = namesake(member, "overwritten-null");
  return overwritten ? isNowUnreadable(member, overwritten) : refusesTrailingText(member) && !takesAnyDepth(member);
}

/** OLD may have read the member as 0, and refused that by a constraint. Then only the error's status or body changes. */
function isRefusedByParser(sighting: Sighting): boolean {
  if (isNowUnreadable(sighting)) return true;
  if (!isRefused(sighting.old) || !isRefused(sighting.new)) return false;
  if (NULL_FOR_PRIMITIVE.test(textAt(sighting, "new"))) return true;
  const unreadable = besideWith(sighting, "invalid-json");
  const looksSo = answersLike(sighting, "new", unreadable) && !answersLike(sighting, "old", unreadable);
  return looksSo && !isAlsoIn(sighting, unreadable);
}

/** Where setters take the members, one that is left out is still 0, and only a new constraint refuses that. */
function takesZero(sighting: Sighting): boolean {
  const zero = namesake(sighting, "zero-primitive");
  return !zero || zero.old.status === zero.new.status;
}

/** The sample itself leaves a primitive out. */
const lacksPrimitive = (sighting: Sighting): boolean =>
  isNowUnreadable(sighting, sighting, besideWith(sighting, "complete-body")) &&
  bothAccept(besideWith(sighting, "complete-body")) &&
  sighting
    .beside("overwritten-null")
    .some((pair) => factOf(pair, "isInPlain") === false && isNowUnreadable({ ...sighting, ...pair }));

/** What Jackson 3 refuses, and what other parsers do. */
export const JSON_READING: Explanation[] = [
  {
    title: "JSON that has `null` for a primitive number or truth value is refused, where that was read as 0 or false.",
    rules: ["BODY-8.5[null]", "BODY-8.4[null]"],
    note: ["4.0", "BODY-8.3"],
    fits: (sighting) =>
      isOf(sighting, "null-primitive", "overwritten-null") &&
      isRefusedByParser(sighting) &&
      isStrictPrimitive(sighting),
  },
  {
    title: "JSON that leaves out a primitive number or truth value is refused, where that was read as 0 or false.",
    rules: ["BODY-8.5[left-out]", "BODY-8.4[left-out]"],
    note: ["4.0", "BODY-8.3"],
    fits: (sighting) =>
      isOf(sighting, PLAIN)
        ? lacksPrimitive(sighting)
        : isOf(sighting, "missing-primitive") &&
          isRefusedByParser(sighting) &&
          isStrictPrimitive(sighting) &&
          takesZero(sighting),
  },
  {
    title: "Text after a JSON value is refused, where it was ignored.",
    rules: ["BODY-8.3"],
    note: ["4.0", "BODY-8.3"],
    fits: (sighting) => isOf(sighting, "text-after-json") && isNowUnreadable(sighting) && !takesAnyDepth(sighting),
  },
  {
    title: "JSON that is nested more than 500 deep is refused.",
    rules: ["BODY-8.9"],
    note: ["4.0", "BODY-8.9"],
    fits: (sighting) =>
      isOf(sighting, "deep-json") &&
      factOf(sighting, "depth") === 501 &&
      isNowUnreadable(sighting, sighting, deep(sighting, 400)),
  },
  {
    title: "Text after a JSON value is refused, where Jackson 2 ignored it.",
    rules: ["BODY-8.3[brace-ignored]"],
    fits: (sighting) => isOf(sighting, "text-after-json") && isNowUnreadable(sighting) && takesAnyDepth(sighting),
  },
  {
    title: "JSON with a member that the route does not know is refused, where the member was dropped.",
    rules: ["BODY-3.1[unknown-field]", "ARG-22.1[undeclared]"],
    fits: (sighting) =>
      isOf(sighting, "unknown-member", "deep-json") &&
      isNowUnreadable(sighting) &&
      sighting.beside("unknown-member").some((pair) => isNowUnreadable(sighting, pair)),
  },
];
