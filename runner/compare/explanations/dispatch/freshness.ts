import type { Explanation, Sighting } from "../explanation";
import { isFile, succeeds } from "./answers";
import { gains, goes, isOf, loses, plainSucceeds, stays } from "./sightings";

/** NEW has the validator that OLD gave, so the resource is the same version in both. */
const keeps = ({ plain }: Sighting, validator: string): boolean =>
  !!plain?.old.headers[validator] && plain.old.headers[validator] === plain.new.headers[validator];

const isNowRefused = (seen: Sighting): boolean => succeeds(seen.old) && seen.new.status === 412 && plainSucceeds(seen);
const isNowCarriedOut = (seen: Sighting): boolean =>
  seen.old.status === 412 && succeeds(seen.new) && plainSucceeds(seen);

const isOfCachedFile = (seen: Sighting): boolean =>
  stays(seen, 304) && keeps(seen, "cache-control") && !!seen.plain && isFile(seen.plain.old);

export const FRESHNESS_IN_UPGRADES: Explanation[] = [
  {
    title: "An update whose `If-Match` names another version is now refused with 412.",
    rules: ["COND-12.4[ignored]", "COND-12.4[other]"],
    note: ["3.0", "COND-11.3"],
    fits: (seen) => isOf(seen, "stale-update") && isNowRefused(seen),
  },
  {
    title: "A PUT with `If-None-Match: *` is now refused with 412 where the resource exists.",
    rules: ["COND-11.3[star-ignored]", "COND-11.3[star]"],
    note: ["3.0", "COND-11.3"],
    fits: (seen) => isOf(seen, "create-only") && isNowRefused(seen),
  },
  {
    title: "`If-Modified-Since` is now ignored beside `If-None-Match`, even where the answer has no ETag.",
    rules: ["COND-11.6"],
    note: ["3.0", "COND-11.6"],
    fits: (seen) =>
      isOf(seen, "stale-tag-fresh-date") &&
      goes(seen, 304, 200) &&
      !seen.new.headers.etag &&
      stays(seen.beside("fresh-date")[0], 304),
  },
  {
    title: "A 412 to GET now leaves out `ETag` and `Last-Modified`.",
    rules: ["COND-12.8", "COND-12.9"],
    note: ["3.0", "COND-12"],
    fits: (seen) => isOf(seen, "unmodified-since") && stays(seen, 412) && loses(seen, "etag", "last-modified"),
  },
  {
    title: "A static file's 304 now says in `Cache-Control` how long it may be cached.",
    rules: ["RES-5.5"],
    note: ["3.4", "RES-5.5"],
    fits: (seen) => gains(seen, "cache-control") && isOfCachedFile(seen),
  },
];

export const FRESHNESS_IN_PORTS: Explanation[] = [
  {
    title: "A client that has the current ETag gets the whole answer, where Spring gives 304.",
    rules: ["COND-11.1[same]", "RET-4.3[etag]"],
    fits: (seen) => isOf(seen, "fresh-tag") && goes(seen, 304, 200) && keeps(seen, "etag"),
  },
  {
    title: "A client whose copy has the current date gets the whole answer, where Spring gives 304.",
    rules: ["COND-1.1[same]", "RET-4.3[date]"],
    fits: (seen) => isOf(seen, "fresh-date") && goes(seen, 304, 200) && keeps(seen, "last-modified"),
  },
  {
    title: "A current date gives 304 although `If-None-Match` names another version, where Spring goes by the tag.",
    rules: ["COND-11.10"],
    fits: (seen) => isOf(seen, "stale-tag-fresh-date") && goes(seen, 200, 304),
  },
  {
    title: "A GET whose `If-Unmodified-Since` fails is answered in full, where Spring gives 412.",
    rules: ["COND-12.2", "COND-12.13"],
    fits: (seen) => isOf(seen, "unmodified-since") && isNowCarriedOut(seen) && "last-modified" in seen.new.headers,
  },
  {
    title: "A 412 to GET has the resource's `ETag` or `Last-Modified`, which Spring leaves out.",
    rules: ["COND-12.8"],
    fits: (seen) => isOf(seen, "unmodified-since") && stays(seen, 412) && gains(seen, "etag", "last-modified"),
  },
  {
    title: "An update whose `If-Match` names another version is carried out, where Spring gives 412.",
    rules: ["COND-12.4[other]"],
    fits: (seen) => isOf(seen, "stale-update") && isNowCarriedOut(seen),
  },
  {
    title: "A GET whose `If-Match` names another version gets 412, where Spring ignores that header.",
    rules: ["COND-12.5"],
    fits: (seen) => isOf(seen, "stale-match") && isNowRefused(seen),
  },
  {
    title: "A static file's 304 no longer says how long it may be cached.",
    rules: ["RES-5.5[says]"],
    fits: (seen) => loses(seen, "cache-control") && isOfCachedFile(seen),
  },
];
