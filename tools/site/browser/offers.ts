// The words for what a choice hides, and for the change that would show it.
import { type Choice, describeView, LEVEL_LABELS } from "../choice";
import { levelIn, listViews, type Presence } from "../presence";

export function whyHidden(presence: Presence, choice: Choice): string {
  const level = levelIn(presence, choice);
  return level
    ? `holds for ${describeView(choice)}, but has the level “${level}”, which your choice leaves out`
    : `does not hold for ${describeView(choice)}. It holds only for ${listViews(presence)}`;
}

export function describeChange(from: Choice, to: Choice): string {
  const view = describeView(to) !== describeView(from) && describeView(to);
  const level =
    to.level !== from.level && (to.level === "edge" ? "all levels" : `the level “${LEVEL_LABELS[to.level]}”`);
  return `Switch to ${[view, level].filter(Boolean).join(" and ")}`;
}
