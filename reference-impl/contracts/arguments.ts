export type SimpleType = "text" | "integer" | "boolean";

/** A plain object onto which parameters are bound. Unless an argument says otherwise, `name` is its name in the model. */
export interface ObjectType {
  name: string;
  fields: Record<string, SimpleType>;
}

export interface Argument {
  name: string;
  /** Left out, the type decides. */
  from?: "path" | "parameter" | "header" | "cookie" | "body" | "model";
  /** By default text. */
  type?: SimpleType | "list" | "map" | ObjectType | "request" | "response" | "session" | "locale" | "model";
  optional?: boolean;
  default?: string;
}
