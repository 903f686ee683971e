import type { Answer } from "../../../reporters/comparison/model";
import { groupBy } from "../../../reporters/text";
import { flatten, type Varies } from "../answers/noise";
import type { Spot } from "../answers/spot";
import { spotsBetween } from "../answers/spots";
import type { Answers } from "../play";
import { isSafe, type Probe } from "../probes/probe";

const AN_ID = /(^|[._])id$|[a-z]I[dD]$/;

const namesWhatWasMade = ({ change }: Spot): boolean =>
  change.of === "header"
    ? /^(content-)?location$/.test(change.name)
    : change.of === "member" && AN_ID.test(change.path);

/** Other headers of a request may rightly change these in its answer. */
const isNegotiated = ({ change }: Spot): boolean =>
  change.of === "header" && /^(access-control-.*|content-(type|language)|vary)$/.test(change.name);

/**
 * Learns where one build's answers vary by themselves. Two answers may agree by chance, so what one probe shows holds
 * for all answers of its route with that status. A write is sent only once. It takes what any safe probe showed, and
 * what differs between the answers of its route to the same target and body.
 */
export function learnVariation(asked: [Probe, Answers][]): (probe: Probe, answer: Answer) => Varies {
  const ofRoutes = new Map<string, Set<string>>();
  const anywhere = new Set<string>();
  const scopeOf = ({ route, request }: Probe, { status }: Answer): string => `${isSafe(request)} ${status} ${route}`;
  const learn = (scope: string, { key }: Spot): unknown =>
    ofRoutes.set(scope, (ofRoutes.get(scope) ?? new Set<string>()).add(key));

  for (const [probe, [first, again]] of asked) {
    if (first.status !== again?.status) continue;
    for (const spot of flatten(spotsBetween(first, again, probe.request.method))) {
      learn(scopeOf(probe, first), spot);
      // A member or a header is known by its name on any route. Of texts, only the error pages are shared.
      if (spot.values && spot.change.of !== "text") anywhere.add(spot.key);
      else if (spot.values && first.status >= 400) anywhere.add(`${first.status} ${spot.key}`);
    }
  }
  const writes = asked.filter(([{ request }]) => !isSafe(request));
  for (const [[lead, [leading]], ...others] of groupBy(writes, ([probe, [answer]]) => scopeOf(probe, answer)))
    for (const [{ request }, [answer]] of others) {
      if (request.method !== lead.request.method) continue;
      const isRepeat = request.target === lead.request.target && request.body === lead.request.body;
      for (const spot of flatten(spotsBetween(leading, answer, request.method)))
        if (spot.values && (isRepeat ? !isNegotiated(spot) : namesWhatWasMade(spot)))
          learn(scopeOf(lead, leading), spot);
    }

  return (probe, answer) => (key) =>
    ofRoutes.get(scopeOf(probe, answer))?.has(key) ||
    (!isSafe(probe.request) && (anywhere.has(key) || anywhere.has(`${answer.status} ${key}`)));
}
