import type { Action, ListName } from "../../protocol";
import type { Component, Draft } from "../draft";
import { ScenarioError } from "../failures";
import { oneOf } from "./grammar";
import "./results";

/** Gives the fields that a trait adds to a component. */
export type Trait = (component: Component, draft: Draft) => Record<string, unknown>;

const field =
  (name: string) =>
  (value: unknown): Trait =>
  () => ({ [name]: value });
const fixed = (fields: Record<string, unknown>) => (): Trait => () => fields;

const OWNER_FIELDS: Partial<Record<ListName, string>> = {
  controllers: "controller",
  mappings: "mapping",
  handlers: "handler",
};

function belongsTo(owner: string): Trait {
  return (_component, draft) => {
    const name = OWNER_FIELDS[draft.find(owner).kind.list];
    if (!name) throw new ScenarioError(`Nothing can belong to "${owner}": it is no controller, mapping or handler.`);
    return { [name]: owner };
  };
}

/** A trait that means different fields for one kind of component than for the rest. */
const depending =
  (list: ListName, there: Record<string, unknown>, elsewhere: Record<string, unknown>): Trait =>
  ({ kind }) =>
    kind.list === list ? there : elsewhere;

export const trait = oneOf<Trait>("trait", "How a component is configured.", {
  "belongs to {string}": belongsTo,
  "takes only {methods}": field("methods"),
  "requires the parameter(s) {names}": field("params"),
  "requires the header(s) {names}": field("headers"),
  "consumes {names}": field("consumes"),
  "produces {names}": field("produces"),
  "was last modified at {time}": field("lastModified"),
  "has no known modification time": fixed({ lastModified: -1 }),
  "declares the status {int}": (code: number) => depending("errors", { status: code }, { responseStatus: { code } }),
  "declares the status {int} with the reason {string}": (code: number, reason: string) =>
    field("responseStatus")({ code, reason }),
  "is private": fixed({ private: true }),
  "is not marked as a controller": fixed({ unmarked: true }),
  "keeps {names} in the session": field("sessionAttributes"),
  "supplies {string} as {string}": (name: string, value: string) =>
    depending("modelMethods", { attribute: name, value }, { argument: name, value }),
  "disallows {names}": field("disallows"),
  "supports every {word}": field("supports"),
  "supports {names}": field("supports"),
  "catches {string}": field("catches"),
  "applies to {paths}": field("includes"),
  "does not apply to {paths}": field("excludes"),
  "filters the dispatches {names}": field("dispatches"),
  "binds a(n) {word} context": field("binds"),
  "signs in {string}": field("user"),
  "resolves uploads with {string}": field("multipartResolver"),
  "times out after {int} ms": field("timeout"),
  "falls back on {result}": (result: Action) => field("timeoutResult")(result),
  "is a kind of {string}": field("extends"),
  "is caused by {string}": field("cause"),
  "carries the view {string}": field("view"),
  "is an I\\/O error": fixed({ category: "io" }),
  "is a servlet error": fixed({ category: "servlet" }),
  "is fatal": fixed({ category: "fatal" }),
  "has the order {int}": field("order"),
  "is in the parent registry": fixed({ registry: "parent" }),
  "is registered by the next refresh": fixed({ registry: "refreshed" }),
  "has the default handler {string}": field("defaultHandler"),
  "is lazy": fixed({ lazy: true }),
  "is strict": fixed({ strict: true }),
  "limits files to {int} bytes": field("maxFileSize"),
  "knows {names}": field("views"),
  "has the static attributes {entries}": field("attributes"),
  "has the prefix {string}": (prefix: string) => depending("controllers", { path: prefix }, { prefix }),
  "has the suffix {string}": field("suffix"),
  "has the locale {string}": field("locale"),
  "has the theme {string}": field("theme"),
  "lets flash expire at once": fixed({ lifetime: -1 }),
});
