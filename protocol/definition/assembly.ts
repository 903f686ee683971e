// Puts the concepts together. Each value is merged at run time, and is given the type that the same merge yields.
import { z } from "zod";
import * as concepts from "../concepts";
import { choice, optional } from "./basics";
import { type ActionSchema, action, Callback, type Concept, type Fields } from "./concept";
import { mergeDistinct } from "./merge";

export type ConceptName = keyof typeof concepts;

/** One part of each of these concepts, as a union. */
export type PartOf<Name extends ConceptName, Part extends keyof Concept> = Name extends unknown
  ? (typeof concepts)[Name] extends Record<Part, infer Found>
    ? Found
    : never
  : never;

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Merged<Part extends keyof Concept> = {
  [Key in keyof Intersection<PartOf<ConceptName, Part>>]: Intersection<PartOf<ConceptName, Part>>[Key];
};

const ALL: Concept[] = Object.values(concepts);

export const ERROR_KINDS = mergeDistinct(ALL.map(({ errorKinds }) => errorKinds)) as Readonly<Merged<"errorKinds">>;
export type ErrorKind = keyof typeof ERROR_KINDS;

export const PATTERN_FIELDS = ALL.flatMap(({ patternFields = [] }) => patternFields);
export const JVM_FIELDS = ALL.flatMap(({ jvmFields = [] }) => jvmFields);
export const JVM_PARTS = ALL.flatMap(({ jvmParts = [] }) => jvmParts);

const observable = choice(mergeDistinct(ALL.map(({ observations }) => observations)) as Merged<"observations">);
export type Observable = z.infer<typeof observable>;

const observe = action(
  "observe",
  "Records the call `observe`, with `what`, `name` and the `value` found (null for nothing). The script goes on.",
  {
    what: observable,
    name: optional(z.string(), "Which one, for the observations that need it."),
  },
);

export type ReturnAction = z.infer<PartOf<ConceptName, "returns">[number]>;
export type Action = ReturnAction | z.infer<PartOf<ConceptName, "effects">[number] | typeof observe>;
export type Script = Action[];

const returns = ALL.flatMap((concept) => concept.returns ?? []);
const actions: ActionSchema[] = [...returns, ...ALL.flatMap(({ effects = [] }) => effects)];
const anyAction: z.ZodType = z.discriminatedUnion("do", [observe, ...actions]).meta({ id: "Action" });
const script = z.array(anyAction as z.ZodType<Action, Action>);

const RETURN_VERBS: ReadonlySet<string> = new Set(returns.map((schema) => schema.shape.do.value));

export function isReturn(candidate: Action): candidate is ReturnAction {
  return RETURN_VERBS.has(candidate.do);
}

type Lists = Merged<"components">;
type FieldsOf<List extends keyof Lists> = Lists[List]["fields"] &
  (List extends keyof Merged<"fields"> ? Merged<"fields">[List] : unknown);
type WithScripts<Own> = {
  [Field in keyof Own]: Own[Field] extends Callback ? z.ZodOptional<typeof script> : Extract<Own[Field], z.ZodType>;
};
type ListSchemas = {
  [List in keyof Lists]: z.ZodOptional<z.ZodArray<z.ZodObject<WithScripts<FieldsOf<List>>, z.core.$strict>>>;
};

const lists = Object.entries(mergeDistinct(ALL.map(({ components }) => components))).map(([list, own]) => ({
  list,
  description: own.description,
  fields: mergeDistinct([own.fields, ...ALL.map(({ fields }) => fields?.[list])]),
}));

const withScripts = (fields: Fields): z.ZodRawShape =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      field instanceof Callback ? optional(script, field.callbackDescription) : field,
    ]),
  );

/** The fields, of any list, that hold a script. */
export const CALLBACK_FIELDS = [
  ...new Set(lists.flatMap(({ fields }) => Object.keys(fields).filter((key) => fields[key] instanceof Callback))),
];

const listSchemas = Object.fromEntries(
  lists.map(({ list, description, fields }) => [
    list,
    z.array(z.strictObject(withScripts(fields)).describe(description)).optional(),
  ]),
) as ListSchemas;

const settings = z
  .strictObject(mergeDistinct(ALL.map((concept) => concept.settings)) as Merged<"settings">)
  .describe("Switches of the dispatcher and its container.");

/** An application as data. Component names are unique across all of its lists. */
export const definitionSchema = z.strictObject({ ...listSchemas, settings: settings.optional() });
