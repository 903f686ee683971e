import { unescape as decoded } from "node:querystring";
import { clip } from "../../../reporters";
import { inOrder, isMembers, listOf, type Members, membersOf, numberOf, stringOf, stringsOf, textOf } from "./data";
import { guess } from "./guesses";
import type { Field, Shape } from "./route";

const TYPES = ["string", "integer", "number", "boolean", "array", "object"] as const;

// References can make a small document stand for an endless or an enormous value, so each walk has its bounds.
const MAX_HOPS = 50;
const MAX_PARTS = 100;
const MAX_VALUES = 300;
const MAX_DEPTH = 8;
const MAX_OPTIONAL_DEPTH = 3;
const MAX_ITEMS = 20;

/** The value that a schema itself gives, if any. */
export const statedIn = (schema: Members): unknown =>
  schema.const ??
  schema.example ??
  listOf(schema.examples)[0] ??
  schema.default ??
  listOf(schema.enum).find((choice) => choice !== null);

function typeOf(schema: Members): Shape["type"] {
  if (schema.format === "binary" || (schema.contentMediaType && !schema.contentEncoding)) return "file";
  const stated = [schema.type].flat().flatMap((name) => TYPES.filter((type) => type === name));
  if (stated[0]) return stated[0];
  if (schema.items) return "array";
  return schema.properties || schema.additionalProperties ? "object" : undefined;
}

/** Where a schema tells nothing, any value might be refused, so none is sent unless one is required. */
const tellsOfValue = (schema: Members): boolean => (typeOf(schema) ?? statedIn(schema)) !== undefined;

/** OpenAPI 3.0 marks a bound as exclusive, and 3.1 gives such a bound by itself. `inwards` is 1 or -1. */
function boundOf(inclusive: unknown, exclusive: unknown, inwards: number, isInteger: boolean): number | undefined {
  const outside = numberOf(exclusive === true ? inclusive : exclusive);
  if (outside === undefined) return numberOf(inclusive);
  return isInteger ? inwards * Math.floor(inwards * outside) + inwards : outside + inwards / 128;
}

/** The schemas of one OpenAPI document. */
export class Schemas {
  /** The references that lead out of the document, or nowhere. */
  readonly unresolved = new Set<string>();
  private readonly flattened = new Map<unknown, Members>();

  constructor(private readonly root: Members) {}

  private target(reference: string): unknown {
    const steps = decoded(reference).split("/").slice(1);
    const step = (node: unknown, key: string): unknown => {
      const name = key.replaceAll("~1", "/").replaceAll("~0", "~");
      return Array.isArray(node) ? node[Number(name)] : Object.getOwnPropertyDescriptor(membersOf(node), name)?.value;
    };
    const found = reference.startsWith("#/") ? steps.reduce(step, this.root) : undefined;
    if (found === undefined) this.noteUnresolved(reference);
    return found;
  }

  private noteUnresolved(reference: string): void {
    this.unresolved.add(clip(reference.replace(/\/\/[^/]*@/, "//").replace(/\?[^#]*/, ""), 200));
  }

  /** What a node refers to, with the members that stand beside its `$ref`. */
  resolve(node: unknown): Members {
    let resolved = membersOf(node);
    for (let hops = 0; typeof resolved.$ref === "string"; hops++) {
      const { $ref, ...beside } = resolved;
      if (hops === MAX_HOPS) this.noteUnresolved($ref);
      resolved = { ...(hops < MAX_HOPS && membersOf(this.target($ref))), ...beside };
    }
    return resolved;
  }

  /** One schema that has all parts of an `allOf`, and the first choice of a `oneOf` or an `anyOf`. */
  flatten(node: unknown): Members {
    const isBareReference = isMembers(node) && Object.keys(node).length === 1 && typeof node.$ref === "string";
    const key = isBareReference ? node.$ref : node;
    const known = this.flattened.get(key);
    if (known) return known;
    const [nodes, parts]: [Set<unknown>, Members[]] = [new Set([node]), []];
    for (const each of nodes) {
      const part = this.resolve(each);
      if (parts.push(part) === MAX_PARTS) break;
      const choice = listOf(part.oneOf ?? part.anyOf).find((one) => membersOf(one).type !== "null");
      for (const next of [...listOf(part.allOf), ...(choice ? [choice] : [])]) nodes.add(next);
    }
    const flat: Members = Object.assign({}, ...parts.toReversed());
    if (flat.properties)
      flat.properties = Object.assign({}, ...parts.map((part) => membersOf(part.properties)).reverse());
    flat.required = parts.flatMap(({ required }) => stringsOf(required));
    this.flattened.set(key, flat);
    return flat;
  }

  shapeOf(node: unknown, withItems = true): Shape {
    const schema = this.flatten(node);
    const type = typeOf(schema);
    const shape: Shape = {
      type,
      format: stringOf(schema.format) || undefined,
      minimum: boundOf(schema.minimum, schema.exclusiveMinimum, 1, type === "integer"),
      maximum: boundOf(schema.maximum, schema.exclusiveMaximum, -1, type === "integer"),
      minLength: numberOf(schema.minLength),
      maxLength: numberOf(schema.maxLength),
      choices: Array.isArray(schema.enum) ? schema.enum : undefined,
      hasDefault: schema.default !== undefined || undefined,
      items: type === "array" && withItems ? this.shapeOf(schema.items, false) : undefined,
    };
    return Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined));
  }

  /** The members that a request may have, the required ones first and then by name, as reflection has no fixed order. */
  propertiesOf(node: unknown): { name: string; required: boolean; schema: unknown }[] {
    const { properties, required } = this.flatten(node);
    const needed = new Set(stringsOf(required));
    return Object.entries(membersOf(properties))
      .map(([name, schema]) => ({ name, required: needed.has(name), schema }))
      .sort((one, other) => Number(other.required) - Number(one.required) || inOrder(one.name, other.name))
      .slice(0, MAX_VALUES)
      .filter(({ schema }) => this.flatten(schema).readOnly !== true);
  }

  fieldsOf(node: unknown): Field[] {
    return this.propertiesOf(node).map(({ name, required, schema }) => ({ ...this.shapeOf(schema), name, required }));
  }

  /** A value that the schema allows. A member that would repeat an object around it is left out. */
  sampleOf(start: unknown): unknown {
    let left = MAX_VALUES;
    const walk = (node: unknown, around: Members[]): unknown => {
      const schema = this.flatten(node);
      const shape = this.shapeOf(node, false);
      const stated = statedIn(schema);
      left--;
      // YAML reads an unquoted example of a string as a number.
      if (stated !== undefined) return shape.type === "string" ? textOf(stated) : stated;
      if (shape.type !== "object" && shape.type !== "array") return guess(shape, stringOf(schema.pattern));
      if (around.includes(schema) || around.length >= MAX_DEPTH || left < 0) return undefined;
      const inside = [...around, schema];
      if (shape.type === "array") {
        if (!tellsOfValue(this.flatten(schema.items)) && !schema.minItems) return [];
        const length = Math.min(numberOf(schema.minItems) || 1, numberOf(schema.maxItems) ?? MAX_ITEMS, MAX_ITEMS);
        return Array.from({ length }, () => walk(schema.items, inside)).filter((item) => item !== undefined);
      }
      const members = this.propertiesOf(node)
        .filter((one) => one.required || (around.length < MAX_OPTIONAL_DEPTH && tellsOfValue(this.flatten(one.schema))))
        .map(({ name, schema: member }) => [name, walk(member, inside)]);
      return Object.fromEntries(members.filter(([, value]) => value !== undefined));
    };
    return walk(start, []);
  }
}
