import { STRANGER } from "../../probes/input/values";
import { isEmpty, isErrorPage } from "../dispatch/answers";
import { isPort } from "../dispatch/platforms";
import { isOf } from "../dispatch/sightings";
import type { Explanation, Pair, Sighting } from "../explanation";
import { besideWith, factOf, goes, holds, isRefused, textAt, textGoes } from "./evidence";

const BROKEN = ["broken-escape-in-field", "nameless-field"];

/** OLD answers as if the field were not there, and NEW refuses the request. */
const isNowRefused = (pair: Pair | undefined, plain: Pair | undefined): boolean =>
  !!pair &&
  pair.old.status === plain?.old.status &&
  isRefused(pair.new) &&
  pair.new.status !== pair.old.status &&
  holds(plain, pair.new);

/** Other servers refuse a broken escape too. To refuse a nameless field as well is Tomcat's way. */
const refusesBoth = (sighting: Sighting): boolean =>
  BROKEN.map((kind) => besideWith(sighting, kind, { in: factOf(sighting, "in") })).every(
    (pair) => isNowRefused(pair, sighting.plain) && pair?.new.status === sighting.new.status,
  );

export const FORMS: Explanation[] = [
  {
    title: "A broken escape or a nameless field in a query or form gives 400, where the field was dropped.",
    rules: ["ARG-21.3", "ARG-21.1"],
    note: ["4.0", "ARG-21"],
    fits: (sighting) => isOf(sighting, ...BROKEN) && sighting.new.status === 400 && refusesBoth(sighting),
  },
  {
    title: "A broken escape or a nameless field in a query or form reaches an exception handler, where it was dropped.",
    rules: ["ARG-21.11", "ARG-21.1"],
    note: ["4.0", "ARG-21"],
    // With no body, or Boot's own, no exception handler has answered: a view may have read the fields and failed.
    fits: (sighting) =>
      isOf(sighting, ...BROKEN) &&
      sighting.new.status >= 500 &&
      !isEmpty(sighting.new) &&
      !isErrorPage(sighting.new) &&
      !isPort(sighting) &&
      refusesBoth(sighting),
  },
  {
    title: "A broken escape in a query or form fails the request, which was served without that field.",
    rules: ["ARG-21.1[bad-neighbour]", "ARG-21.5"],
    fits: (sighting) =>
      isOf(sighting, "broken-escape-in-field") &&
      [400, 500].includes(sighting.new.status) &&
      isNowRefused(sighting, sighting.plain) &&
      (isPort(sighting) || !refusesBoth(sighting)),
  },
  {
    title: "A form that is posted with a query is read as it was sent, without the query's parameters.",
    rules: ["ARG-24.2"],
    note: ["3.2", "ARG-24.2"],
    fits: (sighting) =>
      isOf(sighting, "form-with-query") &&
      textGoes(sighting, `${STRANGER}-query=1&`, "green%20tea") &&
      !textAt(sighting, "new").includes(`${STRANGER}-query=1&`),
  },
  {
    title: "A form that is read as the body is rebuilt in the charset that it names, where it was in UTF-8.",
    rules: ["ARG-24.8", "ARG-24.3"],
    note: ["3.4", "ARG-24.3"],
    fits: (sighting) => isOf(sighting, "form-in-latin-1") && textGoes(sighting, "=th%C3%A9", "=th%E9"),
  },
  {
    title: "A form can be read as a map, where it gave 415.",
    rules: ["ARG-24.5", "ARG-24.6"],
    note: ["4.2", "ARG-24"],
    fits: (sighting) =>
      isOf(sighting, "form-for-json") &&
      goes(sighting, 415, "accepted") &&
      goes(besideWith(sighting, "wrong-content-type"), 415, 415) &&
      // Spring 7.1 is the first to refuse this, and a port that reads forms would not.
      besideWith(sighting, "repeated-type-parameter")?.new.status === 415,
  },
];
