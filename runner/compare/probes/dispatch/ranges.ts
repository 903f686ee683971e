import type { Answer, ProbeRequest } from "../../../../reporters/comparison/model";
import type { ProbeKind, Subject, Variant } from "../probe";
import { returning, STALE_TAG } from "./freshness";
import { withHeaders } from "./requests";

const FIRST_BYTES = "bytes=0-1";

const offersRanges = ({ status, headers }: Answer): boolean => status === 200 && headers["accept-ranges"] === "bytes";

const asking =
  (headers: ProbeRequest["headers"]) =>
  ({ plain }: Subject, answer: Answer): Variant[] =>
    offersRanges(answer) ? [{ request: withHeaders(plain, headers) }] : [];

function sameVersion(subject: Subject, answer: Answer): Variant[] {
  const validator = answer.headers.etag?.startsWith('"') ? "etag" : "last-modified";
  const probe = returning(validator, (value) => ({ range: FIRST_BYTES, "if-range": value }));
  return offersRanges(answer) ? probe(subject, answer) : [];
}

export const RANGE_PROBES: ProbeKind[] = [
  {
    name: "range",
    sends: "A `Range` of the first two bytes",
    rules: ["RES-3", "RET-12"],
    followUp: asking({ range: FIRST_BYTES }),
  },
  {
    name: "range-beyond-end",
    sends: "A `Range` that starts beyond the end",
    rules: ["RES-3", "RET-12"],
    followUp: asking({ range: "bytes=999999999999-" }),
  },
  {
    name: "range-of-same-version",
    sends: "A `Range` with the ETag or the time in `If-Range`",
    rules: ["RET-12"],
    followUp: sameVersion,
  },
  {
    name: "range-of-other-version",
    sends: "A `Range` with another version in `If-Range`",
    rules: ["RET-12"],
    followUp: asking({ range: FIRST_BYTES, "if-range": STALE_TAG }),
  },
];
