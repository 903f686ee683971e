import { z } from "zod";

export const name = z.string().min(1);
export const path = z.string().startsWith("/");
export const statusCode = z.int().min(100).max(599);
export const texts = z.array(z.string());
export const methods = z.array(z.string().regex(/^[A-Z-]+$/));
export const textMap = z.record(z.string(), z.string());
export const epochMilliseconds = z.int();
export const milliseconds = z.int().positive();

export const attributeValue = z.union([z.string(), texts]);
export type AttributeValue = z.infer<typeof attributeValue>;

/** An optional field with its documentation. Leaving it out always means the framework's own default. */
export function optional<T extends z.ZodType>(schema: T, description: string): z.ZodOptional<T> {
  return schema.optional().describe(description);
}

/** A choice among named values, each of which is documented and is a capability of its own. */
export function choice<const T extends Record<string, string>>(meanings: T): z.ZodEnum<{ [K in keyof T & string]: K }> {
  const values = Object.fromEntries(Object.keys(meanings).map((value) => [value, value]));
  return z.enum(values as { [K in keyof T & string]: K }).meta({ meanings });
}

export const flag = (description: string): z.ZodOptional<z.ZodBoolean> => optional(z.boolean(), description);

export const dispatchType = choice({
  request: "A client's request.",
  include: "An include.",
  forward: "A forward.",
  async: "The dispatch that follows an async result.",
  error: "The dispatch to an error page.",
});
export type DispatchType = z.infer<typeof dispatchType>;
