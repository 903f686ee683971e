import { mediaTypeOf } from "../../answers/headers";
import { pathOf } from "../../probes/dispatch/requests";
import type { Explanation, Pair, Sighting } from "../explanation";
import {
  isBootJson,
  isEmpty,
  isErrorPage,
  isFile,
  isProblem,
  isRefusal,
  isTomcatPage,
  isWhitelabel,
  membersOf,
  variesByOrigin,
} from "./answers";
import { isPort } from "./platforms";
import { isOf, isOfKind, isOfStatus, leadsNowhere } from "./sightings";

/** The statuses of the framework's errors that a probe can bring about. A 404 may be a handler's own. */
const OF_THE_FRAMEWORK = [400, 405, 406, 415];
/** Statuses that had a name until Spring 7.0. */
const UNNAMED = [305, 419, 420];

const isOfTheFramework = (seen: Sighting): boolean => OF_THE_FRAMEWORK.includes(seen.old.status) || leadsNowhere(seen);

/** Errors that any exception handler for the framework's errors would have answered, in any release. */
const frameworkErrors = ({ beside }: Sighting): Pair[] =>
  ["other-method", "malformed-parameter", "missing-parameter"]
    .flatMap((kind) => beside(kind, "anywhere"))
    .filter(({ probe, old }) => probe.request.method === "GET" && OF_THE_FRAMEWORK.includes(old.status));

/** If OLD had no such exception handler, the team has added the one that answers in NEW. */
function hadNoAdvice(seen: Sighting): boolean {
  const errors = frameworkErrors(seen);
  return errors.length > 0 && errors.every(({ old }) => isErrorPage(old));
}

const isOfBody = (seen: Sighting): boolean => isOfKind(seen) || ["member", "text"].includes(seen.change.of);

/** An exception handler that passes the framework's other errors on leaves them to the error page in both builds. */
const gainsCatchAll = (seen: Sighting): boolean =>
  hadNoAdvice(seen) && (seen.new.status === 404 || frameworkErrors(seen).some((pair) => !isErrorPage(pair.new)));

const quotesMissingResource = ({ new: { body } }: Sighting): boolean => /No (static resource|endpoint) /.test(body);

function isCaught(seen: Sighting): boolean {
  const answer = seen.new;
  if (isErrorPage(answer) || isTomcatPage(answer) || isRefusal(answer)) return false;
  if (answer.status === 404)
    return !isProblem(answer) && quotesMissingResource(seen) && isErrorPage(seen.old) && isOfBody(seen);
  return [400, 500].includes(answer.status) || quotesMissingResource(seen);
}

const becomesProblem = (seen: Sighting): boolean => isOfKind(seen) && !isProblem(seen.old) && isProblem(seen.new);

/** Its errors have reached exception handlers only since a later release, which no scenario shows for a 405. */
const isOfStaticFile = ({ plain }: Sighting): boolean => !!plain && isFile(plain.old) && variesByOrigin(plain.old);

const losesMember = ({ change, old, new: newer }: Sighting, name: string): boolean =>
  change.of === "member" && change.path === name && change.new === undefined && isProblem(old) && isProblem(newer);

export const ERRORS_IN_UPGRADES: Explanation[] = [
  {
    title:
      "An error of the framework, such as a 400, 405 or 415, now has a problem detail as its body, where it had none.",
    rules: ["PROB-5.1", "PROB-5.2"],
    note: ["3.0", "PROB-5"],
    fits: (seen) => becomesProblem(seen) && isEmpty(seen.old) && isOfTheFramework(seen) && !hadNoAdvice(seen),
  },
  {
    title: "A path that no route has is now answered by an exception handler of the service, in place of the 404.",
    rules: ["MAP-5.5", "MAP-5.6", "RES-5.1", "RES-5.2"],
    note: ["3.2", "MAP-5"],
    fits: (seen) => leadsNowhere(seen) && isCaught(seen) && !gainsCatchAll(seen),
  },
  {
    title: "A path that no route has is now answered with a problem detail, and no longer by the error page.",
    rules: ["PROB-3.5", "BOOT-3.2"],
    note: ["3.2", "PROB-3.3[after]"],
    fits: (seen) => becomesProblem(seen) && leadsNowhere(seen) && !hadNoAdvice(seen),
  },
  {
    title: "An error that went to Boot's error page is now answered with a problem detail.",
    rules: ["PROB-2.1", "PROB-3.1"],
    note: ["3.0", "PROB-1"],
    fits: (seen) =>
      becomesProblem(seen) &&
      (isErrorPage(seen.old) || (isEmpty(seen.old) && seen.old.status === 406)) &&
      seen.old.status !== 500 &&
      !isOfStaticFile(seen) &&
      (membersOf(seen.new).type ?? "about:blank") === "about:blank" &&
      [...seen.beside("unmapped"), ...frameworkErrors(seen)].some((pair) => isProblem(pair.new)),
  },
  {
    title: "A problem detail no longer has the member `type`, where that said `about:blank`.",
    rules: ["PROB-1.5", "PROB-1.6"],
    note: ["4.0", "PROB-1"],
    fits: (seen) => losesMember(seen, "type") && membersOf(seen.old).type === "about:blank",
  },
  {
    title: "The `timestamp` of an error now ends in `Z`, where it ended in `+00:00`.",
    rules: ["BOOT-1.14", "BOOT-1.15"],
    note: ["4.0", "BOOT-1.14"],
    fits: ({ change, old, new: newer }) =>
      change.of === "member" &&
      change.path === "timestamp" &&
      /\.\d{3}\+00:00"$/.test(change.old ?? "") &&
      /\.\d{3}Z"$/.test(change.new ?? "") &&
      [old, newer].every(isBootJson),
  },
  {
    title: "An error with the status 305, 419 or 420 now goes out as 500.",
    rules: ["BOOT-11.6", "BOOT-11.7"],
    note: ["4.0", "BOOT-11.6"],
    fits: (seen) =>
      isOfStatus(seen) &&
      UNNAMED.includes(seen.old.status) &&
      seen.new.status === 500 &&
      membersOf(seen.new).status === seen.old.status,
  },
  {
    title: "A problem detail no longer has the request's path as its `instance`.",
    rules: ["PROB-1.3", "PROB-1.4"],
    note: ["4.2", "PROB-1"],
    fits: (seen) =>
      losesMember(seen, "instance") && `${membersOf(seen.old).instance}`.endsWith(pathOf(seen.probe.request)),
  },
];

export const ERRORS_IN_PORTS: Explanation[] = [
  {
    title: "The answer to an error has a `requestId` beside Boot's members, as WebFlux writes it.",
    rules: ["BOOT-1.1"],
    fits: ({ change, old }) => change.of === "member" && change.path === "requestId" && isBootJson(old),
  },
  {
    title: "An error is no longer answered with Boot's JSON of `timestamp`, `status`, `error` and `path`.",
    rules: ["BOOT-1.1"],
    fits: (seen) =>
      isOfBody(seen) &&
      isBootJson(seen.old) &&
      !("timestamp" in membersOf(seen.new) && "status" in membersOf(seen.new)) &&
      isPort(seen),
  },
  {
    title: "A browser no longer gets an error as a page.",
    rules: ["BOOT-1.2"],
    fits: (seen) => isOfKind(seen) && isWhitelabel(seen.old) && mediaTypeOf(seen.new) !== "text/html" && isPort(seen),
  },
  {
    title: "An error has a body even for a client that accepts neither JSON nor HTML, where Boot sends none.",
    rules: ["BOOT-1.5"],
    fits: (seen) =>
      isOf(seen, "wrong-accept") &&
      isOfKind(seen) &&
      seen.old.status >= 400 &&
      isEmpty(seen.old) &&
      seen.beside("unmapped").some(({ old }) => isBootJson(old)) &&
      isPort(seen),
  },
  {
    title: "An error of the framework, such as a 404, 405 or 415, is no longer answered with a problem detail.",
    rules: ["PROB-3.1", "PROB-3.6"],
    fits: (seen) => isOfKind(seen) && isProblem(seen.old) && isOfTheFramework(seen) && isPort(seen),
  },
];
