// The parameters whose wordings come from the concepts. Each is defined before those that use it.
import type { Action } from "../../protocol";
import { CALLBACK_FIELDS } from "../../protocol/definition/assembly";
import { mergeDistinct } from "../../protocol/definition/merge";
import * as concepts from "../concepts";
import { type Phrases, phrases, type Trait } from "../grammar/concept";
import { gathered, listOf, parameter, wordFor } from "../grammar/parameters";

export type Clause = Action[] | Trait;

declare module "../grammar/values" {
  interface ParameterValues {
    callback: string;
    clauses: Clause[];
  }
}

const GENERAL = phrases({
  traits: {
    "has the {property} {string}": (field, text) => ({ [field]: text }),
    "is {quality}": (field) => ({ [field]: true }),
  },
  actions: {
    "returns {result}": (result) => [result],
    // A `log` is recorded by a debug log. No script can look at one, and the schema says so.
    "notes {observation}": (observation) => [{ do: "observe", ...observation } as Action],
    "does nothing": () => [],
  },
});

export const CONCEPTS: Phrases[] = [GENERAL, ...Object.values(concepts)];

const all = <T>(part: (concept: Phrases) => Record<string, T> | undefined): Record<string, T> =>
  mergeDistinct(CONCEPTS.map(part));

gathered(
  "component",
  "A kind of component. A `handler` is a handler method. A `guard` is an interceptor with only preHandle; an `interceptor` has postHandle and afterCompletion too.",
  all(({ components }) => components),
);

parameter({
  name: "callback",
  summary: "A callback, by the name under which its calls are recorded: `postHandle`.",
  pattern: `(?:${["handle", "run", ...CALLBACK_FIELDS.filter((field) => field !== "script")].join("|")})`,
  parse: (text) => text,
});

wordFor(
  "property",
  "A text that a component has.",
  all(({ properties }) => properties),
);
wordFor(
  "quality",
  "A switch of a component.",
  all(({ qualities }) => qualities),
);
gathered(
  "result",
  "What a script returns, or an async result.",
  all(({ results }) => results),
);

export const observation = gathered(
  "observation",
  'What a script can note. The event\'s `"source"` is who published it.',
  all(({ observations }) => observations),
);
const action = gathered(
  "action",
  "What a component does when it is called.",
  all(({ actions }) => actions),
);
export const trait = gathered(
  "trait",
  "How a component is configured.",
  all(({ traits }) => traits),
);

listOf(
  "clauses",
  "Actions and traits, joined by `, then` or `, and`. Actions run in order.",
  {
    pattern: `(?:${action.pattern}|${trait.pattern})`,
    parse: (text) => (action.matches(text) ? action : trait).parse(text),
  },
  ", then |, and ",
  true,
);
