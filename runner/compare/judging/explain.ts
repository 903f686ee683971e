import type { Cause } from "../../../reporters/comparison/model";
import { UPGRADE_NOTES } from "../../../reporters/guide/upgrades";
import type { Change } from "../answers/change";
import { EXPLANATIONS } from "../explanations";
import { hasRelease, isPort } from "../explanations/dispatch/platforms";
import type { Explanation, Pair, Sighting } from "../explanations/explanation";

export type Reason = Pick<Cause, "title" | "rules" | "release" | "remedy">;

const swapped = ({ probe, old, new: newer }: Pair): Pair => ({ probe, old: newer, new: old });
const undone = (change: Change): Change =>
  change.of === "header" || change.of === "member" ? { ...change, old: change.new, new: change.old } : change;

/** Some notes are of bare Spring, and no line of Boot brings them. */
const releaseOf = ({ note }: Explanation): string | undefined => (note && /^\d/.test(note[0]) ? note[0] : undefined);

function forwards(explanation: Explanation): Reason {
  const { title, rules, note } = explanation;
  const { remedy } = UPGRADE_NOTES.find(({ release, ids }) => release === note?.[0] && ids[0] === note[1]) ?? {};
  return {
    title,
    rules,
    release: releaseOf(explanation),
    remedy: remedy && { text: remedy.text, properties: remedy.properties },
  };
}

function backwards(explanation: Explanation): Reason {
  const release = releaseOf(explanation);
  const title = `NEW answers as ${release ? `Boot did before ${release}` : "an older Spring did"}, which undoes this: ${explanation.title}`;
  return { title, rules: explanation.rules };
}

/** The first explanation that fits, or else one of an upgrade that fits with the sides swapped. */
export function reasonFor(sighting: Sighting): Reason | undefined {
  const fitting = EXPLANATIONS.find((explanation) => explanation.fits(sighting));
  // A port may happen to make the change of an upgrade. The rule holds then, but no release of Boot brought it.
  if (fitting) return isPort(sighting) ? { title: fitting.title, rules: fitting.rules } : forwards(fitting);
  const { change, plain, beside } = sighting;
  const reversed: Sighting = {
    ...swapped(sighting),
    change: undone(change),
    plain: plain && swapped(plain),
    beside: (kind, scope) => beside(kind, scope).map(swapped),
  };
  // NEW can't undo a release that OLD does not have.
  const undoing = EXPLANATIONS.find(
    ({ note, fits }) => note && fits(reversed) && hasRelease(sighting, "old", note[0]) !== false,
  );
  return undoing && backwards(undoing);
}
