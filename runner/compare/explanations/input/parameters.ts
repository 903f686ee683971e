import { isOf, stays } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { departuresFrom } from "./departure";
import {
  answersLike,
  bothAccept,
  factOf,
  goes,
  holds,
  isAlsoIn,
  isNowMisread,
  namesake,
  nowSays,
  textAt,
  withIt,
  withoutIt,
} from "./evidence";

const isNumber = (sighting: Sighting): boolean => ["integer", "number"].includes(`${factOf(sighting, "target")}`);
const isBlankInPath = (sighting: Sighting): boolean =>
  isOf(sighting, "blank-parameter") && factOf(sighting, "in") === "path";

const MISSING: [subject: string, rule: string, places: unknown[]][] = [
  ["parameter", "ARG-4.1[parameter]", ["query", "form"]],
  ["header", "ARG-4.1[header]", ["header"]],
  ["cookie", "ARG-4.1[cookie]", ["cookie"]],
];

/** Which scenarios show the refusal of a malformed value hangs on where it stands and what it should be. */
function sortOf(sighting: Sighting): string {
  if (factOf(sighting, "in") === "path") return "path";
  if (factOf(sighting, "isField")) return "field";
  return ["integer", "boolean"].includes(`${factOf(sighting, "target")}`) ? "simple" : "rich";
}

const MALFORMED: [subject: string, rules: string[], sort: string][] = [
  ["A path variable of the wrong type", ["ARG-4.3"], "path"],
  ["A parameter that does not fit its field of an object", ["ARG-6.2"], "field"],
  ["A value that should be a whole number or a truth value, and is none,", ["ARG-4.12", "ARG-4.8"], "simple"],
  ["A value that should be a decimal, a date, a UUID or a choice, and is none,", ["ARG-9.10"], "rich"],
];

export const PARAMETERS: Explanation[] = [
  {
    title: "A handler fails, as the names of its arguments were not compiled in with `-parameters`.",
    rules: ["ARG-32.2", "ARG-32.3"],
    note: ["3.2", "ARG-32"],
    fits: (sighting) =>
      sighting.new.status >= 400 && nowSays(sighting, /Name for argument of type \[.{0,300}\] not specified/),
  },
  {
    title: "A blank path variable that is converted, to a number say, gives 400 in place of 500.",
    rules: ["ARG-16.4"],
    note: ["3.0", "ARG-16.4"],
    // If a malformed value is refused too, then the variable is converted, and no plain text.
    fits: (sighting) =>
      isBlankInPath(sighting) && goes(sighting, 500, 400) && stays(namesake(sighting, "malformed-parameter"), 400),
  },
  {
    title: "The problem detail for a blank path variable has the status 400, as the response does.",
    rules: ["PROB-3.4"],
    note: ["3.4", "PROB-3.4"],
    fits: (sighting) =>
      isBlankInPath(sighting) &&
      stays(sighting, 400) &&
      /"status":\s*500\b/.test(sighting.old.body) &&
      ["500 400", "Internal Server Error Bad Request"].includes(
        `${textAt(sighting, "old")} ${textAt(sighting, "new")}`,
      ),
  },
  {
    title: "A parameter's default stands in for a blank number, as it does for an empty one.",
    rules: ["ARG-16.3"],
    note: ["3.2", "ARG-16.3"],
    fits(sighting) {
      if (!isOf(sighting, "blank-parameter") || !isNumber(sighting) || !factOf(sighting, "hasDefault")) return false;
      // A primitive that is blank gives 400 in every Spring, so a side that refuses it shows nothing of this change.
      if (sighting.old.status === 400) return false;
      const empty = namesake(sighting, "empty-parameter");
      return bothAccept(empty) && !isAlsoIn(sighting, empty) && answersLike(sighting, "new", empty);
    },
  },
  {
    title: "A blank parameter for an optional locale no longer counts as missing.",
    rules: ["ARG-17.1[blank]"],
    note: ["3.0", "ARG-17.1[blank]"],
    fits: ({ change, ...pair }) =>
      isOf(pair, "blank-parameter") &&
      factOf(pair, "isLocale") === true &&
      change.of === "member" &&
      change.new === '""' &&
      (change.old ?? "null") === "null",
  },
  ...MISSING.flatMap(([subject, rule, places]) =>
    departuresFrom({
      subject: `A request that lacks a required ${subject}`,
      status: 400,
      mistakes: ["accepted", 404, 500],
      rules: [rule],
      isProbe: (sighting) =>
        isOf(sighting, "missing-parameter") &&
        places.includes(factOf(sighting, "in")) &&
        factOf(sighting, "required") === true &&
        !factOf(sighting, "isField"),
    }),
  ),
  ...MALFORMED.flatMap(([subject, rules, sort]) =>
    departuresFrom({
      subject,
      status: 400,
      mistakes: ["accepted", 404, 500],
      rules,
      isProbe: (sighting) => isOf(sighting, "malformed-parameter") && sortOf(sighting) === sort,
    }),
  ),
  ...departuresFrom({
    subject: "A blank path variable for a number",
    status: 400,
    mistakes: ["accepted", 404],
    rules: ["ARG-16.4[client]"],
    isProbe: (sighting) => isBlankInPath(sighting) && isNumber(sighting),
  }),
  ...departuresFrom({
    subject: "An empty or blank value for a required number",
    status: 400,
    mistakes: ["accepted", 404, 500],
    rules: ["ARG-4.8[empty]", "ARG-16.1[blank]"],
    isProbe: (sighting) =>
      isOf(sighting, "empty-parameter", "blank-parameter") &&
      !isBlankInPath(sighting) &&
      isNumber(sighting) &&
      factOf(sighting, "required") === true &&
      !factOf(sighting, "isField"),
  }),
  {
    title: "An empty value for a parameter that has a default is refused, where the default stood in for it.",
    rules: ["ARG-4.6[empty]"],
    fits: (sighting) =>
      isOf(sighting, "empty-parameter") &&
      factOf(sighting, "hasDefault") === true &&
      isNowMisread(sighting) &&
      holds(withIt(sighting), sighting.new) &&
      holds(withoutIt(sighting), sighting.new),
  },
];
