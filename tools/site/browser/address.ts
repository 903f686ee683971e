// The address is the only place that holds the reader's choice and query, so Back and a reload can't lose them.
import { type Choice, parametersOf, readChoice } from "../choice";

/** The window gets this event once the page shows the choice that the address has. */
export const CHOICE_SHOWN = "choice-shown";

export const parameters = (): URLSearchParams => new URLSearchParams(location.search);

export const currentChoice = (): Choice => readChoice(parameters()).choice;

/** Changes the address, and adds no step to the history. */
export function setParameters(values: Record<string, string>): void {
  const changed = parameters();
  for (const [name, value] of Object.entries(values)) changed.set(name, value);
  history.replaceState(history.state, "", `?${changed}${location.hash}`);
}

/** A link to a page of the site, which takes a choice along. */
export function withChoice(link: string, choice: Choice): string {
  const [, file, query, hash] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(link) ?? [];
  const merged = { ...Object.fromEntries(new URLSearchParams(query)), ...parametersOf(choice) };
  return `${file}?${new URLSearchParams(merged)}${hash}`;
}

/** The id that the address ends in. */
export function targetId(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}
