import type { Component, Draft } from "../draft";
import { oneOf } from "../grammar/parameters";
import { type Keywords, means } from "../grammar/step";
import type { Clause } from "./clauses";
import "./clauses";

declare module "../grammar/values" {
  interface ParameterValues {
    setting: boolean | number | string | string[];
  }
}

oneOf("setting", "A setting's value.", {
  on: () => true,
  off: () => false,
  "{int}": (value) => value,
  "{string}": (value) => value,
  "{methods}": (value) => value,
});

function apply(draft: Draft, component: Component, clauses: Clause[], callback?: string): void {
  for (const clause of clauses) {
    if (Array.isArray(clause)) component.script(callback).push(...clause);
    else Object.assign(component.fields, typeof clause === "function" ? clause(component, draft) : clause);
  }
}

export function givenSteps({ Given }: Keywords): void {
  Given(
    "a(n) {component} {string}",
    means("Declares a component.", ({ draft }, kind, name) => void draft.declare(kind, name)),
  );
  Given(
    "a(n) {component} {string} that {clauses}",
    means("Declares a component, and says what it does.", ({ draft }, kind, name, clauses) =>
      apply(draft, draft.declare(kind, name), clauses),
    ),
  );
  Given(
    "a {component} {string} for {route}",
    means(
      "Declares a handler or a plain servlet.",
      ({ draft }, kind, name, route) => void draft.declare(kind, name, route),
    ),
  );
  Given(
    "a {component} {string} for {route} that {clauses}",
    means("Declares a handler or a plain servlet, and says what it does.", ({ draft }, kind, name, route, clauses) =>
      apply(draft, draft.declare(kind, name, route), clauses),
    ),
  );
  Given(
    "the {component}s {names}",
    means("Declares several components, in this order.", ({ draft }, kind, names) => {
      for (const name of names) draft.declare(kind, name);
    }),
  );
  Given(
    "{string} {clauses}",
    means(
      "Adds to a component. Actions go to its main callback, which for an interceptor is preHandle.",
      ({ draft }, name, clauses) => apply(draft, draft.find(name), clauses),
    ),
  );
  Given(
    "in {callback}, {string} {clauses}",
    means("Adds actions to one callback of a component.", ({ draft }, callback, name, clauses) =>
      apply(draft, draft.find(name), clauses, callback),
    ),
  );
  Given(
    "the setting {word} is {setting}",
    means("Changes one of the settings.", ({ draft }, name, value) => {
      draft.settings[name] = value;
    }),
  );
}
