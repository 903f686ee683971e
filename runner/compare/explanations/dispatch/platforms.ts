// What the two builds run on, as far as their answers give it away. Behind a proxy they may give away nothing.
import type { Answer } from "../../../../reporters/comparison/model";
import type { Sighting } from "../explanation";
import { grantsOrigin, isBootJson, isCorsRefusal, isEmpty, isErrorPage, isTomcatPage, variesByOrigin } from "./answers";
import type { Side } from "./sightings";

/** Whether any answer of one build to a kind of probe is of some sort. */
type Any = (kind: string, holds: (answer: Answer) => boolean) => boolean;

const answersOf =
  ({ beside }: Sighting, side: Side): Any =>
  (kind, holds) =>
    beside(kind, "anywhere").some((pair) => holds(pair[side]));

const runsOnTomcat = (any: Any): boolean => any("broken-path-escape", isTomcatPage);

/** These show on any container. */
const seemsSpringMvc = (any: Any): boolean =>
  runsOnTomcat(any) ||
  any("unmapped", (answer) => isBootJson(answer) || variesByOrigin(answer)) ||
  any("unmapped-page", isErrorPage) ||
  any("unmapped-preflight", isCorsRefusal);

function leavesSpringMvc(seen: Sighting, from: Side, to: Side): boolean {
  const [before, after] = [answersOf(seen, from), answersOf(seen, to)];
  return runsOnTomcat(before) && !seemsSpringMvc(after);
}

export const isPort = (seen: Sighting): boolean => leavesSpringMvc(seen, "old", "new");
export const isPortEitherWay = (seen: Sighting): boolean => isPort(seen) || leavesSpringMvc(seen, "new", "old");
export const mayBePort = (seen: Sighting): boolean => !runsOnTomcat(answersOf(seen, "new"));

interface Sign {
  release: number;
  before(any: Any): boolean;
  since(any: Any): boolean;
}

/** Each came with a new line of Tomcat or Spring, so no patch release moves it, and no property turns it off. */
const SIGNS: Sign[] = [
  {
    // PATH-10.3
    release: 3.0,
    before: (any) => any("latin-1-path-escape", (answer) => !isTomcatPage(answer)),
    since: (any) => any("latin-1-path-escape", isTomcatPage),
  },
  {
    // ERR-4.11: the error page answers TRACE as it does GET.
    release: 4.0,
    before: (any) => any("trace", (answer) => answer.status === 405 && isEmpty(answer)) && any("unmapped", isBootJson),
    since: (any) => any("trace", (answer) => answer.status === 405 && isBootJson(answer)),
  },
  {
    // CORS-2.5 and CORS-2.6. A filter that waves preflights through adds no Allow.
    release: 4.0,
    before: (any) => any("unmapped-preflight", isCorsRefusal) && !any("unmapped-cross-origin", isCorsRefusal),
    since: (any) =>
      any("unmapped-preflight", (answer) => answer.status === 200 && !!answer.headers.allow && !grantsOrigin(answer)),
  },
  {
    // OPT-5.4
    release: 4.2,
    before: (any) => any("options", ({ headers }) => "accept-patch" in headers && !("accept-query" in headers)),
    since: (any) => any("options", ({ headers }) => "accept-query" in headers),
  },
];

/** Whether a build is of this line of Boot or a later one, if it can be told. */
export function hasRelease(seen: Sighting, side: Side, release: string): boolean | undefined {
  const any = answersOf(seen, side);
  if (!runsOnTomcat(any)) return undefined;
  if (SIGNS.some((sign) => sign.release <= Number(release) && sign.before(any))) return false;
  return SIGNS.some((sign) => sign.release >= Number(release) && sign.since(any)) || undefined;
}

/** Whether nothing speaks against this release lying between the two builds. */
export const mayCross = (seen: Sighting, release: string): boolean =>
  !isPortEitherWay(seen) && hasRelease(seen, "old", release) !== true && hasRelease(seen, "new", release) !== false;
