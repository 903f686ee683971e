import type { Explanation, Sighting } from "../explanation";
import { goes, isOf, loses, stays } from "./sightings";

const heedsIfRange = (seen: Sighting): boolean =>
  isOf(seen, "range-of-other-version") && goes(seen, 206, 200) && stays(seen.beside("range")[0], 206);

const servesNoRanges = ({ beside }: Sighting): boolean => goes(beside("range")[0], 206, 200);

export const RANGES_IN_UPGRADES: Explanation[] = [
  {
    title: "A file is now sent whole if `If-Range` names another version of it.",
    rules: ["RET-12.6[ignored]", "RET-12.6[changed]"],
    note: ["4.2", "RET-12"],
    fits: heedsIfRange,
  },
];

export const RANGES_IN_PORTS: Explanation[] = [
  {
    title: "`Range` is ignored, and the file is sent whole, where Spring gives 206 or 416.",
    rules: ["RES-3.1", "RET-12.3", "RET-12.4"],
    fits: (seen) =>
      "range" in seen.probe.request.headers && (goes(seen, 206, 200) || goes(seen, 416, 200)) && servesNoRanges(seen),
  },
  {
    title: "A file is sent whole if `If-Range` names another version of it, where Spring before 7.1 sends the range.",
    rules: ["RET-12.6[ignored]"],
    fits: heedsIfRange,
  },
  {
    title: "The 416 for a range beyond the end no longer tells the file's length in `Content-Range`.",
    rules: ["RES-3.3[beyond]", "RET-12.4"],
    fits: (seen) => isOf(seen, "range-beyond-end") && stays(seen, 416) && loses(seen, "content-range"),
  },
];
