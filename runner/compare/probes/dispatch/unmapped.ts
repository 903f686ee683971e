import type { ProbeRequest } from "../../../../reporters/comparison/model";
import type { ProbeKind, Service, Subject, Variant } from "../probe";
import { get, oncePerPath, pathOf } from "./requests";
import { isUnmapped } from "./route-tree";

const NOWHERE = "/no-such-path";
/** How many segments a path may take to get past routes such as `/{shop}/{item}`. */
const DEEPEST = 8;

/** A GET for the shortest path with this end that no route has. There is none beside a route for `/**`. */
export const toNowhere =
  (end: string, headers?: ProbeRequest["headers"]) =>
  ({ routes }: Service): Variant[] => {
    const requests = Array.from({ length: DEEPEST }, (_, index) => get(NOWHERE.repeat(index + 1) + end, headers));
    const request = requests.find((one) => isUnmapped(routes, pathOf(one)));
    return request ? [{ request }] : [];
  };

/** As close to the route as can be, since filters and access rules go by a path's start. */
function neighbour({ routes, plain }: Subject): Variant[] {
  const segments = pathOf(plain).replace(/\/$/, "").split("/");
  const paths = segments.map((_, index) => segments.slice(0, index + 1).join("/") + NOWHERE).slice(1);
  const path = paths.findLast((one) => isUnmapped(routes, one));
  return path ? [{ request: get(path) }] : [];
}

export const UNMAPPED_PROBES: ProbeKind[] = [
  {
    name: "unmapped",
    sends: "A path that no route has",
    rules: ["MAP-5", "BOOT-1", "BOOT-3", "PROB-3", "SEC-2"],
    ofService: toNowhere(""),
  },
  {
    name: "unmapped-page",
    sends: "A path that no route has, with `Accept: text/html`",
    rules: ["MAP-5", "BOOT-1", "BOOT-9", "PROB-3", "ERR-13", "ERR-17"],
    ofService: toNowhere("", { accept: "text/html" }),
  },
  {
    name: "missing-file",
    sends: "The path of a static file that does not exist",
    rules: ["RES-5"],
    ofService: toNowhere(".png"),
  },
  {
    name: "unmapped-neighbour",
    sends: "The nearest path below or beside the route's that no route has",
    rules: ["MAP-5", "PATH-1", "SEC-2"],
    ofRoute: oncePerPath(neighbour),
  },
];
