import { z } from "zod";
import { definitionSchema } from "./definition";
import { batchSchema, createdSchema, infoSchema, problemSchema, repliesSchema, traceSchema } from "./messages";

/** The part of JSON Schema that the protocol's schemas turn into. */
export interface SchemaNode {
  $ref?: string;
  $defs?: Record<string, SchemaNode>;
  description?: string;
  type?: string;
  const?: string;
  maximum?: number;
  enum?: string[];
  meanings?: Record<string, string>;
  properties?: Record<string, SchemaNode>;
  required?: string[];
  items?: SchemaNode;
  oneOf?: SchemaNode[];
  anyOf?: SchemaNode[];
}

const MESSAGES = {
  Definition: definitionSchema,
  Info: infoSchema,
  Created: createdSchema,
  Problem: problemSchema,
  Trace: traceSchema,
  Batch: batchSchema,
  Replies: repliesSchema,
};

/** One document with every message of the protocol under `$defs`. */
export function protocolJsonSchema(): SchemaNode {
  const { $schema, properties, $defs } = z.toJSONSchema(z.object(MESSAGES), { io: "input" });
  const document = { $schema, title: "dispatch-tck adapter protocol, version 1", $defs: { ...properties, ...$defs } };
  return document as SchemaNode;
}

export const { $defs: SCHEMA_NODES = {} } = protocolJsonSchema();
