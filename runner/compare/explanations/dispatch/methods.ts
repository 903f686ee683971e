import { mediaTypeOf } from "../../answers/headers";
import type { Explanation, Sighting } from "../explanation";
import { haveOneForm, isBootJson, isEmpty, listIn, succeeds } from "./answers";
import { isPort } from "./platforms";
import {
  gains,
  goes,
  isOf,
  isOfHeader,
  isOfKind,
  isOfStatus,
  isStillMapped,
  loses,
  plainSucceeds,
  stays,
} from "./sightings";

const UNANSWERED = [404, 405, 501];

/** Whether both have an Allow, and these methods are all that come or go. */
function allowDiffersOnlyIn(seen: Sighting, ...methods: string[]): boolean {
  const [old = [], newer = []] = [seen.old, seen.new].map(({ headers }) => listIn(headers.allow));
  const differing = [...old, ...newer].filter((method) => old.includes(method) !== newer.includes(method));
  return isOfHeader(seen, "allow") && old.length * newer.length > 0 && differing.every((one) => methods.includes(one));
}

const isEcho = (seen: Sighting, side: "old" | "new"): boolean => mediaTypeOf(seen[side]) === "message/http";

const getsErrorPage = (seen: Sighting): boolean =>
  isBootJson(seen.new) ||
  seen.beside("unmapped").some((pair) => haveOneForm(seen.new, pair.new) && haveOneForm(pair.old, pair.new));

export const METHODS_IN_UPGRADES: Explanation[] = [
  {
    title: "The 405 to TRACE no longer echoes the request.",
    rules: ["TRACE-5.4", "TRACE-5.5"],
    note: ["3.0", "TRACE-5"],
    fits: (seen) =>
      isOf(seen, "trace") && stays(seen, 405) && isOfKind(seen) && isEcho(seen, "old") && !isEcho(seen, "new"),
  },
  {
    title: "HEAD for a handler that writes nothing no longer states the length 0.",
    rules: ["METH-5.11"],
    note: ["3.2", "METH-5"],
    fits: (seen) =>
      isOf(seen, "head") &&
      loses(seen, "content-length") &&
      seen.old.headers["content-length"] === "0" &&
      !!seen.plain &&
      [seen.plain.old, seen.plain.new].every(isEmpty),
  },
  {
    title: "A 405 that had no body, as to TRACE, now has the error page, since the dispatch to it is a GET.",
    rules: ["ERR-4.10", "ERR-4.11"],
    note: ["4.0", "ERR-4"],
    fits: (seen) =>
      isOf(seen, "trace", "other-method") &&
      seen.probe.request.method !== "GET" &&
      stays(seen, 405) &&
      isOfKind(seen) &&
      isEmpty(seen.old) &&
      getsErrorPage(seen),
  },
  {
    title: "A plain servlet answers PATCH with 405, where it gave 501.",
    rules: ["METH-4.2", "METH-4.3"],
    note: ["4.0", "METH-4"],
    fits: (seen) => isOf(seen, "other-method") && seen.probe.request.method === "PATCH" && goes(seen, 501, 405),
  },
  {
    title: "The answer to OPTIONS now has `Accept-Query`, which is empty where no handler takes QUERY.",
    rules: ["OPT-5.4"],
    note: ["4.2", "METH-3"],
    fits: (seen) =>
      isOf(seen, "options", "trailing-slash") && gains(seen, "accept-query") && seen.new.headers["accept-query"] === "",
  },
  {
    title: "For a handler that takes any method, OPTIONS now lists QUERY too.",
    rules: ["OPT-6.1"],
    note: ["4.2", "METH-3"],
    fits: (seen) =>
      isOf(seen, "options") &&
      allowDiffersOnlyIn(seen, "query") &&
      ["get", "post", "put", "patch", "delete", "query"].every((one) => listIn(seen.new.headers.allow).includes(one)),
  },
];

export const METHODS_IN_PORTS: Explanation[] = [
  {
    title: "A method that the path does not take gives 404, where Spring gives 405 with `Allow`.",
    rules: ["MAP-10.1", "MAP-10.8"],
    fits: (seen) => isOf(seen, "other-method") && goes(seen, 405, 404) && isStillMapped(seen),
  },
  {
    title: "A 405 no longer has `Allow`.",
    rules: ["MAP-10.5", "MAP-10.8"],
    fits: (seen) => !isOf(seen, "trace") && stays(seen, 405) && loses(seen, "allow"),
  },
  {
    title: "The `Allow` of a 405 now lists HEAD or OPTIONS, where Spring lists only the declared methods.",
    rules: ["MAP-10.2"],
    fits: (seen) =>
      !isOf(seen, "trace") &&
      stays(seen, 405) &&
      allowDiffersOnlyIn(seen, "head", "options") &&
      !listIn(seen.old.headers.allow).includes("head"),
  },
  {
    title: "HEAD is no longer answered like GET.",
    rules: ["METH-5.1"],
    fits: (seen) =>
      isOf(seen, "head") && succeeds(seen.old) && UNANSWERED.includes(seen.new.status) && plainSucceeds(seen),
  },
  {
    title: "OPTIONS is no longer answered with 200 and the path's methods.",
    rules: ["OPT-5.1"],
    fits: (seen) =>
      isOf(seen, "options") &&
      !!seen.old.headers.allow &&
      ((goes(seen, 200, ...UNANSWERED) && isStillMapped(seen)) ||
        goes(seen, 200, 204) ||
        (stays(seen, 200) && loses(seen, "allow"))),
  },
  {
    title: "The `Allow` of OPTIONS leaves out HEAD or OPTIONS, which Spring adds to the declared methods.",
    rules: ["OPT-5.1"],
    fits: (seen) =>
      isOf(seen, "options") &&
      allowDiffersOnlyIn(seen, "head", "options") &&
      listIn(seen.new.headers.allow).every((method) => listIn(seen.old.headers.allow).includes(method)),
  },
  {
    title: "OPTIONS no longer says in `Accept-Patch` what PATCH takes.",
    rules: ["OPT-8.1"],
    fits: (seen) =>
      isOf(seen, "options") &&
      loses(seen, "accept-patch") &&
      seen.old.headers["accept-patch"] !== "" &&
      listIn(seen.new.headers.allow).includes("patch"),
  },
  {
    title: "TRACE is no longer refused with 405 and `Allow`.",
    rules: ["TRACE-5.1", "TRACE-5.6"],
    fits: (seen) =>
      isOf(seen, "trace") &&
      seen.old.status === 405 &&
      (loses(seen, "allow") || goes(seen, 405, 404, 501) || (isOfStatus(seen) && succeeds(seen.new) && isPort(seen))),
  },
];
