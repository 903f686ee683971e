import { isOf, type Side } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { answersLike, factOf, withIt, withoutIt } from "./evidence";

/** One side answers as if the value had not been sent, and the other as if it had been sent under its own name. */
const countsOnlyIn = (sighting: Sighting, side: Side): boolean =>
  answersLike(sighting, side === "new" ? "old" : "new", withoutIt(sighting)) &&
  answersLike(sighting, side, withIt(sighting)) &&
  !answersLike(sighting, side, withoutIt(sighting));

export const FIELDS: Explanation[] = [
  {
    title: "A parameter called `name[]` stands in for `name`, where it was ignored.",
    rules: ["ARG-15.1", "ARG-15.2"],
    note: ["3.2", "ARG-15"],
    fits: (sighting) => isOf(sighting, "bracketed-name") && countsOnlyIn(sighting, "new"),
  },
  {
    title: "A request header binds onto an object's field of the same name, where it was ignored.",
    rules: ["ARG-6.4", "ARG-6.5"],
    note: ["3.4", "ARG-6"],
    fits: (sighting) =>
      isOf(sighting, "header-like-field") && factOf(sighting, "words") === 1 && countsOnlyIn(sighting, "new"),
  },
  {
    title: "A header of several words, such as `Due-Date`, binds onto a field such as `dueDate`, where it was ignored.",
    rules: ["ARG-18.2[two-words]", "ARG-18.2[two-words-lost]"],
    note: ["4.0", "ARG-18"],
    fits: (sighting) =>
      isOf(sighting, "header-like-field") && factOf(sighting, "words") !== 1 && countsOnlyIn(sighting, "new"),
  },
  {
    title: "A parameter called `name[]` no longer stands in for `name`.",
    rules: ["ARG-15.1"],
    fits: (sighting) => isOf(sighting, "bracketed-name") && countsOnlyIn(sighting, "old"),
  },
  {
    title: "A request header no longer binds onto an object's field of its name.",
    rules: ["ARG-6.4"],
    fits: (sighting) =>
      isOf(sighting, "header-like-field") && factOf(sighting, "words") === 1 && countsOnlyIn(sighting, "old"),
  },
  {
    title: "A header such as `Due-Date` no longer binds onto a field such as `dueDate`.",
    rules: ["ARG-18.2[two-words]"],
    fits: (sighting) =>
      isOf(sighting, "header-like-field") && factOf(sighting, "words") !== 1 && countsOnlyIn(sighting, "old"),
  },
];
