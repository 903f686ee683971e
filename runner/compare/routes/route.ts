/** What a document says of a value. */
export interface Shape {
  type?: "string" | "integer" | "number" | "boolean" | "array" | "object" | "file";
  format?: string;
  /** Both are inclusive. */
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  choices?: unknown[];
  hasDefault?: boolean;
  items?: Shape;
}

export interface Parameter extends Shape {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  required: boolean;
  /** Not yet escaped. An array has one text for each item, and anything else has one. */
  values: string[];
  /** Neither the samples nor a document gave the value, so the service may not know it. */
  guessed: boolean;
  /** The mapping demands it, as with `params = "type=book"`: without it the request is not this route's. */
  isCondition?: boolean;
  /** In a path, it stands for any number of segments, as `**` and `{*rest}` do. */
  isCatchAll?: boolean;
  /** It is a field of an object that is bound from the query. */
  isField?: boolean;
  /** It carries the API version that the mapping is for. */
  isVersion?: boolean;
}

/** A member of a JSON object, a field of a form or a part of an upload. */
export interface Field extends Shape {
  name: string;
  required: boolean;
}

export interface Body {
  /** A concrete type: JSON, if the route takes several. */
  mediaType: string;
  /**
   * JSON data, an object of the fields of a form or an upload, or the text itself for any other type. In JSON data, a
   * number that JavaScript would write otherwise than it was typed is a `LosslessNumber` of lossless-json.
   */
  sample: unknown;
  /** Those at the top, as far as a document or the sample tells. */
  fields: Field[];
  guessed: boolean;
}

export interface Route {
  /** As reports name it, such as `GET /orders/{id}`. No two routes share one. */
  label: string;
  /** GET for a route that takes any. */
  method: string;
  takesAnyMethod?: boolean;
  /** `{name}` stands for each of the parameters in the path, and nothing else is special. Wildcards have a name too. */
  path: string;
  parameters: Parameter[];
  /** Empty if it is not known. */
  produces: string[];
  consumes: string[];
  body?: Body;
  /** Whether OpenAPI describes it. If not, it may have parameters and a body that are not listed here. */
  described: boolean;
}

/** What `--samples` tells. */
export interface Samples {
  values: Record<string, unknown>;
  bodies: Record<string, unknown>;
  origins: string[];
  paths: string[];
  skip: string[];
}

export const NO_SAMPLES: Samples = { values: {}, bodies: {}, origins: [], paths: [], skip: [] };
