import { z } from "zod";

/**
 * A field that holds a script. A script may use the actions of every concept, so its schema is filled in when the
 * concepts are put together. A callback exists, and is recorded under the field's name, only if it has a script.
 */
export class Callback {
  constructor(readonly callbackDescription: string) {}
}

export type Fields = Record<string, z.ZodType | Callback>;

export interface Component<Own extends Fields = Fields> {
  description: string;
  fields: Own;
}

export type ActionSchema<Verb extends string = string, Own extends z.ZodRawShape = z.ZodRawShape> = z.ZodObject<
  { do: z.ZodLiteral<Verb> } & Own,
  z.core.$strict
>;

/** What one file of `concepts/` adds to a definition. */
export interface Concept {
  /** Lists of the definition, by name. */
  components?: Record<string, Component>;
  /** Fields for the lists of other concepts. */
  fields?: Record<string, Fields>;
  /** Actions that end a script with a value. */
  returns?: ActionSchema[];
  /** All other actions. */
  effects?: ActionSchema[];
  /** What `observe` can look at, each with its meaning. */
  observations?: Record<string, string>;
  settings?: Record<string, z.ZodOptional>;
  /** Errors that the framework raises itself, by names that mean the same in any language. */
  errorKinds?: Record<string, string>;
  /** As `list.field`: those that hold path patterns, whose syntax needs capabilities too. */
  patternFields?: string[];
  /** As `list.field`: those that need the capability `jvm`, in place of their own. */
  jvmFields?: string[];
  /** Capabilities that are of no use without `jvm`, so that a definition which needs one needs that too. */
  jvmParts?: string[];
}

export const callback = (description: string): Callback => new Callback(description);

export const component = <Own extends Fields>(description: string, fields: Own): Component<Own> => ({
  description,
  fields,
});

export function action<const Verb extends string, Own extends z.ZodRawShape>(
  verb: Verb,
  description: string,
  fields: Own,
): ActionSchema<Verb, Own> {
  return z.strictObject({ do: z.literal(verb), ...fields }).describe(description);
}
