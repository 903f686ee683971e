import type { Answer, ProbeRequest } from "../../../../reporters/comparison/model";
import type { ProbeKind, Subject, Variant } from "../probe";
import { withHeaders } from "./requests";

export const STALE_TAG = '"another-version"';
const LONG_AGO = "Thu, 01 Jan 1970 00:00:01 GMT";

type Validator = "etag" | "last-modified";
type Headers = ProbeRequest["headers"];

/** A probe that sends back a validator of OLD's answer, if that has it. */
export const returning =
  (validator: Validator, headersWith: (value: string) => Headers) =>
  ({ plain }: Subject, { status, headers }: Answer): Variant[] => {
    const value = headers[validator];
    if (status !== 200 || !value) return [];
    return [{ request: withHeaders(plain, headersWith(value)), facts: { validator } }];
  };

/** A probe whose condition no version meets, if OLD's answer has the validator that it is about. */
const failing =
  (validator: Validator, condition: Headers) =>
  ({ plain }: Subject, { status, headers }: Answer): Variant[] =>
    status === 200 && headers[validator] ? [{ request: withHeaders(plain, condition) }] : [];

const updating =
  (methods: string[], condition: Headers) =>
  ({ plain }: Subject): Variant[] =>
    methods.includes(plain.method) ? [{ request: withHeaders(plain, condition) }] : [];

export const FRESHNESS_PROBES: ProbeKind[] = [
  {
    name: "fresh-tag",
    sends: "`If-None-Match` with the ETag",
    rules: ["COND-11", "COND-13", "RET-4", "WRAP-5"],
    followUp: returning("etag", (tag) => ({ "if-none-match": tag })),
  },
  {
    name: "fresh-date",
    sends: "`If-Modified-Since` with the time of `Last-Modified`",
    rules: ["COND-1", "RET-4", "RES-2", "RES-5"],
    followUp: returning("last-modified", (date) => ({ "if-modified-since": date })),
  },
  {
    name: "stale-tag-fresh-date",
    sends: "That date beside an `If-None-Match` of another version",
    rules: ["COND-11"],
    followUp: returning("last-modified", (date) => ({ "if-none-match": STALE_TAG, "if-modified-since": date })),
  },
  {
    name: "unmodified-since",
    sends: "An `If-Unmodified-Since` of 1970",
    rules: ["COND-12"],
    followUp: failing("last-modified", { "if-unmodified-since": LONG_AGO }),
  },
  {
    name: "stale-match",
    sends: "An `If-Match` of another version",
    rules: ["COND-12"],
    followUp: failing("etag", { "if-match": STALE_TAG }),
  },
  {
    name: "stale-update",
    sends: "PUT or PATCH with an `If-Match` of another version",
    rules: ["COND-12"],
    ofRoute: updating(["PUT", "PATCH"], { "if-match": STALE_TAG }),
  },
  {
    name: "create-only",
    sends: "PUT with `If-None-Match: *`",
    rules: ["COND-11"],
    ofRoute: updating(["PUT"], { "if-none-match": "*" }),
  },
];
