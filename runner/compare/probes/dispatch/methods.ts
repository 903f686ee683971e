import type { ProbeKind, Subject, Variant } from "../probe";
import { oncePerPath, pathOf, withMethod } from "./requests";
import { routesAt } from "./route-tree";

/** Another pattern may match the path too, and a method of that one would run its handler. */
function otherMethods({ routes, kin, plain }: Subject): Variant[] {
  const matching = [...kin, ...routesAt(routes, pathOf(plain))];
  const isFree = (method: string): boolean => !matching.some((one) => one.takesAnyMethod || one.method === method);
  // One of the three tells what all would. PATCH is apart, as a servlet before 6.1 does not know it.
  return [["GET"], ["POST", "PUT", "DELETE"], ["PATCH"]]
    .flatMap((methods) => methods.find(isFree) ?? [])
    .map((method) => ({ request: withMethod(plain, method) }));
}

export const METHOD_PROBES: ProbeKind[] = [
  {
    name: "other-method",
    sends: "Methods that no route of the path takes: GET, PATCH, and one of POST, PUT and DELETE",
    rules: ["MAP-10", "METH-4", "RES-2", "PROB-5", "ERR-4"],
    ofRoute: oncePerPath(otherMethods),
  },
  {
    name: "head",
    sends: "HEAD in place of GET",
    rules: ["METH-5"],
    ofRoute: ({ plain }) => (plain.method === "GET" ? [{ request: withMethod(plain, "HEAD") }] : []),
  },
  {
    name: "options",
    sends: "OPTIONS for the path",
    rules: ["OPT-5", "OPT-6", "OPT-8", "OPT-9"],
    ofRoute: oncePerPath(({ plain }) => [{ request: withMethod(plain, "OPTIONS") }]),
  },
  {
    name: "trace",
    sends: "TRACE for the path",
    rules: ["TRACE-1", "TRACE-5"],
    ofRoute: oncePerPath(({ plain }) => [{ request: withMethod(plain, "TRACE") }]),
  },
];
