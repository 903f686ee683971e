import { isSafe, type ProbeKind, type Subject, type Variant } from "../probe";
import { withHeaders } from "./requests";

/** Spring sorts no more types than this. */
const MOST_TYPES = 50;
const MOST_PRODUCED = 5;
const RANGE_OR_STREAM = /\*|event-stream|ndjson|stream\+json/i;

export const UNHEARD_OF = "application/x-unheard-of";
export const RANGE_OF_HIGHER_QUALITY = "*/*, text/html;q=0.5";
export const RANGE_OF_OTHER_FAMILY = "application/*, image/png";

/** A route whose Accept is a condition, as for an API version, keeps it: another would reach another route. */
const accepting =
  (...values: string[]) =>
  ({ plain }: Subject): Variant[] =>
    "accept" in plain.headers ? [] : values.map((accept) => ({ request: withHeaders(plain, { accept }) }));

/** A handler runs before its answer is negotiated, so each of these would write once more. */
const reading =
  (...values: string[]) =>
  (subject: Subject): Variant[] =>
    isSafe(subject.plain) ? accepting(...values)(subject) : [];

export const ACCEPT_PROBES: ProbeKind[] = [
  {
    // One path may have a handler for each type, and the plain request reaches only one of them.
    name: "produced-accept",
    sends: `An \`Accept\` of each type that the route produces, unless it streams (up to ${MOST_PRODUCED} probes)`,
    rules: ["MAP-8", "RET-3"],
    ofRoute: (subject) =>
      reading(...subject.route.produces.filter((type) => !RANGE_OR_STREAM.test(type)).slice(0, MOST_PRODUCED))(subject),
  },
  {
    name: "wrong-accept",
    sends: "An `Accept` of a type that nothing produces",
    rules: ["MAP-11", "RET-3", "RET-8", "BOOT-1", "ERR-13"],
    ofRoute: accepting(UNHEARD_OF),
  },
  {
    name: "browser-accept",
    sends: "A browser's `Accept`, which prefers HTML and takes anything",
    rules: ["RET-3", "BOOT-1", "ERR-17"],
    ofRoute: reading("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"),
  },
  {
    name: "ranked-accept",
    sends: "An `Accept` with a range before a concrete type: of a higher quality, and of another family",
    rules: ["MAP-8", "RET-3"],
    ofRoute: reading(RANGE_OF_HIGHER_QUALITY, RANGE_OF_OTHER_FAMILY),
  },
  {
    name: "malformed-accept",
    sends: "`Accept: json`, which is not a media type",
    rules: ["MAP-11", "RET-3"],
    ofRoute: reading("json"),
  },
  {
    name: "long-accept",
    sends: `An \`Accept\` of ${MOST_TYPES + 1} types`,
    rules: ["MAP-19"],
    ofRoute: reading(`${"a/b,".repeat(MOST_TYPES)}*/*`),
  },
  {
    name: "many-ranges-accept",
    sends: "An `Accept` of 30 ranges, each of which suits several converters",
    rules: ["RET-3"],
    ofRoute: reading(Array(30).fill("*/*").join(",")),
  },
  {
    name: "repeated-parameter-accept",
    sends: "An `Accept` whose type has a parameter twice",
    rules: ["MAP-19"],
    ofRoute: reading("*/*;q=0.5;q=1"),
  },
];
