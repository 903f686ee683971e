import type { Explanation, Sighting } from "../explanation";
import { answersLike, factOf, isOfKind, withIt, withoutIt } from "./evidence";

/** OLD answers as if the value had not been sent, and NEW as if it had been sent under its own name. */
const nowCounts = (sighting: Sighting): boolean =>
  answersLike(sighting, "old", withoutIt(sighting)) &&
  answersLike(sighting, "new", withIt(sighting)) &&
  !answersLike(sighting, "new", withoutIt(sighting));

export const FIELDS: Explanation[] = [
  {
    title: "A parameter called `name[]` stands in for `name`, where it was ignored.",
    rules: ["ARG-15.1", "ARG-15.2"],
    note: ["3.2", "ARG-15"],
    fits: (sighting) => isOfKind(sighting, "bracketed-name") && nowCounts(sighting),
  },
  {
    title: "A request header binds onto an object's field of the same name, where it was ignored.",
    rules: ["ARG-6.4", "ARG-6.5"],
    note: ["3.4", "ARG-6"],
    fits: (sighting) =>
      isOfKind(sighting, "header-like-field") && factOf(sighting, "words") === 1 && nowCounts(sighting),
  },
  {
    title: "A header of several words, such as `Due-Date`, binds onto a field such as `dueDate`, where it was ignored.",
    rules: ["ARG-18.2[two-words]", "ARG-18.2[two-words-lost]"],
    note: ["4.0", "ARG-18"],
    fits: (sighting) =>
      isOfKind(sighting, "header-like-field") && factOf(sighting, "words") !== 1 && nowCounts(sighting),
  },
];
