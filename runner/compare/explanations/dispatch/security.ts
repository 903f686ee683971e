import { PLAIN } from "../../probes/probe";
import type { Explanation, Sighting } from "../explanation";
import { grantsOrigin, isCorsRefusal, isEmpty, isRefusal, isTomcatPage, succeeds } from "./answers";
import { isOfCorsHeader } from "./cors";
import { goes, isOf, isOfStatus } from "./sightings";

/** Whether NEW lets the client in: to this route, or for a probe of the service to any. */
function isLetIn({ probe, plain, beside }: Sighting): boolean {
  const own = [...(plain ? [plain] : []), ...beside("options")];
  if (own.some((pair) => succeeds(pair.old) && isRefusal(pair.new))) return false;
  const witnesses =
    probe.route !== undefined && own.some((pair) => !isRefusal(pair.new)) ? own : beside(PLAIN, "anywhere");
  return witnesses.some((pair) => !isRefusal(pair.new));
}

/** With the error page closed, even the refusal of a path that no route has is empty. */
const hidesErrors = (seen: Sighting): boolean =>
  isRefusal(seen.new) &&
  isEmpty(seen.new) &&
  seen.beside("unmapped").every((pair) => pair.new.status === seen.new.status && isEmpty(pair.new));

export const SECURITY_IN_UPGRADES: Explanation[] = [
  {
    title:
      "An error now reaches the client as an empty 401 or 403, because Spring Security refuses the dispatch to the error page.",
    rules: ["SEC-2.1", "SEC-2.2", "SEC-2.3"],
    note: ["3.0", "SEC-2"],
    fits: (seen) =>
      isOfStatus(seen) &&
      seen.old.status >= 400 &&
      seen.old.status !== 401 &&
      !(isOf(seen, "trace") && seen.old.status === 400) &&
      !isCorsRefusal(seen.old) &&
      hidesErrors(seen) &&
      isLetIn(seen),
  },
  {
    title: "A path that Spring Security's firewall refuses gives 400, where it gave 500.",
    rules: ["SEC-6.1", "SEC-6.2"],
    note: ["3.0", "SEC-6"],
    fits: (seen) =>
      isOf(seen, "doubled-slash", "doubled-root", "semicolon") &&
      goes(seen, 500, 400) &&
      goes(seen.beside("doubled-root")[0], 500, 400),
  },
  {
    title:
      "TRACE gives 400, where it gave 405: Spring Security's firewall refuses it on the way to the error page, and now answers itself.",
    rules: ["SEC-6.1[unknown-method]", "SEC-6.2[unknown-method]"],
    note: ["3.0", "SEC-6"],
    // Tomcat shows its own page where the dispatch to Boot's has failed.
    fits: (seen) => isOf(seen, "trace") && goes(seen, 405, 400) && isTomcatPage(seen.old) && isEmpty(seen.new),
  },
  {
    title: "Spring Security's 401 and 403 no longer have CORS headers, so a page can't read them.",
    rules: ["SEC-4.5", "SEC-4.6"],
    note: ["4.2", "SEC-4"],
    fits: (seen) =>
      isOf(seen, "cross-origin", "unmapped-cross-origin") &&
      isOfCorsHeader(seen) &&
      isRefusal(seen.old) &&
      grantsOrigin(seen.old) &&
      !grantsOrigin(seen.new) &&
      seen.beside("preflight", "anywhere").some((pair) => grantsOrigin(pair.new)),
  },
];
