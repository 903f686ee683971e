import type { Action, Observable, ReturnAction } from "../../protocol";
import type { ConceptName } from "../../protocol/definition/assembly";
import { mergeDistinct } from "../../protocol/definition/merge";
import * as concepts from "./concepts";
import type { Contributions, Effect, Observer, Return, Translation } from "./translation";

interface AnyTranslation extends Contributions {
  effects?: Record<string, Effect<never>>;
  returns?: Record<string, Return<never>>;
  observations?: Record<string, Observer>;
}

export const TRANSLATIONS: AnyTranslation[] = Object.values(
  concepts satisfies { [Name in ConceptName]: Translation<Name> },
);

// Each table is whole, as each concept's translation was checked against its schema.
export const EFFECTS = mergeDistinct(TRANSLATIONS.map(({ effects }) => effects)) as Record<
  Action["do"],
  Effect<Action>
>;
export const RETURNS = mergeDistinct(TRANSLATIONS.map(({ returns }) => returns)) as Record<
  ReturnAction["do"],
  Return<ReturnAction>
>;
export const OBSERVERS = mergeDistinct(TRANSLATIONS.map(({ observations }) => observations)) as Record<
  Observable,
  Observer
>;

type Contributor = (...about: unknown[]) => Record<string, unknown> | undefined;

const contributors = new Map<keyof Contributions, Contributor[]>();

export function contributorsTo(part: keyof Contributions): Contributor[] {
  const found = contributors.get(part) ?? TRANSLATIONS.flatMap((one) => (one[part] as Contributor | undefined) ?? []);
  contributors.set(part, found);
  return found;
}
