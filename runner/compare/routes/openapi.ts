import { clip } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { LIMITS } from "../../files/limits";
import { concrete, fieldsIn, guessedBody, hasFields, sampleFor, takesData, UPLOAD_TYPE } from "./bodies";
import { distinct, inOrder, listOf, type Members, membersOf, stringOf, textOf, textsOf } from "./data";
import type { Document } from "./documents";
import { ANY_VALUE } from "./guesses";
import { fitsHeader, gapOf, isMediaType, isSendable, type Operation, refuseTooMany } from "./listing";
import { isLocalPath } from "./patterns";
import type { Body, Parameter } from "./route";
import { Schemas, statedIn } from "./schemas";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const PLACES = ["path", "query", "header", "cookie"] as const;

const placeOf = (described: Members): Parameter["in"] | undefined => PLACES.find((place) => place === described.in);

const exampleIn = ({ example, examples }: Members, schemas: Schemas): unknown =>
  example ?? schemas.resolve(Object.values(membersOf(examples))[0]).value ?? undefined;

type Placed = Pick<Parameter, "name" | "in" | "required" | "isField">;

function parameterOf(placed: Placed, schema: unknown, example: unknown, schemas: Schemas): Parameter {
  const shape = schemas.shapeOf(schema);
  const flat = schemas.flatten(schema);
  const stated = example ?? statedIn(flat) ?? statedIn(schemas.flatten(flat.items));
  const values = textsOf(example ?? schemas.sampleOf(schema));
  const fits = (value: string): boolean =>
    placed.in === "header" ? fitsHeader(value) : placed.in !== "path" || value !== "";
  // A cookie's example may be a real session's, and the values of probes are written to files.
  const usable = values.length > 0 && values.every(fits) && (placed.in !== "cookie" || stated === undefined);
  return { ...shape, ...placed, values: usable ? values : [ANY_VALUE], guessed: !usable || stated === undefined };
}

/** springdoc writes an object that is bound from the query as one parameter. Spring takes one for each field. */
function parametersOf(described: Members, schemas: Schemas): Parameter[] {
  const [name, place] = [textOf(described.name), placeOf(described)];
  if (!place) return [];
  const placed = { name, in: place, required: place === "path" || described.required === true };
  const example = exampleIn(described, schemas);
  const [content] = Object.values(membersOf(described.content)).map(membersOf);
  if (content) {
    const given = example ?? exampleIn(content, schemas);
    return [parameterOf(placed, {}, textOf(given ?? schemas.sampleOf(content.schema)), schemas)].map((parameter) => ({
      ...parameter,
      guessed: parameter.guessed || given === undefined,
    }));
  }
  if (place !== "query" || schemas.shapeOf(described.schema).type !== "object") {
    return [parameterOf(placed, described.schema, example, schemas)];
  }
  const examples = new Map(Object.entries(membersOf(example)));
  return schemas
    .propertiesOf(described.schema)
    .map(({ name: field, required, schema }) => {
      const key = described.style === "deepObject" ? `${name}[${field}]` : field;
      const placedField = { name: key, in: place, required: required && placed.required, isField: true };
      return parameterOf(placedField, schema, examples.get(field) ?? undefined, schemas);
    })
    .filter(({ type, items }) => !["object", "array", "file"].includes((items ?? { type }).type ?? ""));
}

function bodyOf(type: string, media: Members, schemas: Schemas): Body {
  const fields = schemas.fieldsOf(media.schema);
  // springdoc says JSON for an upload whose mapping names no type.
  const hasFile = fields.some((field) => (field.items ?? field).type === "file");
  const mediaType = hasFile && !hasFields(type) ? UPLOAD_TYPE : concrete(type);
  const example = exampleIn(media, schemas) ?? statedIn(schemas.flatten(media.schema));
  const value = example ?? (schemas.shapeOf(media.schema).type && schemas.sampleOf(media.schema));
  if (value === undefined || (typeof value === "object" && !takesData(mediaType))) return guessedBody(mediaType);
  const sample = sampleFor(mediaType, value);
  const known = fields.length > 0 ? fields : fieldsIn(mediaType, sample);
  return { mediaType, sample, fields: takesData(mediaType) ? known : [], guessed: example === undefined };
}

/** The path of the first server, unless the service's URL ends in that of any. No server is ever asked. */
function missingServerPath(servers: unknown, basePath: string): string | undefined {
  const paths = listOf(servers)
    .map(membersOf)
    .map(({ url, variables }) =>
      stringOf(url)
        .replace(/\{([^{}]*)\}/g, (_, name: string) => textOf(membersOf(membersOf(variables)[name]).default))
        .replace(/^([^/]*\/\/[^/]*|\.)|[?#].*/g, "")
        .replace(/\/$/, ""),
    );
  return paths.some((path) => basePath.endsWith(path)) ? undefined : paths[0];
}

/** Reads OpenAPI 3. `basePath` is the path of the service's URL. */
export function readOpenApi({ name, root }: Document, basePath: string): { operations: Operation[]; gaps: Gap[] } {
  const schemas = new Schemas(root);
  const operations: Operation[] = [];
  const [foreign, crowded, misplaced]: [string[], string[], string[]] = [[], [], []];
  const contentOf = (node: unknown): [string, unknown][] =>
    Object.entries(membersOf(schemas.resolve(node).content))
      .filter(([type]) => isMediaType(type))
      .sort(([one], [other]) => inOrder(one, other));

  function operationOf(method: string, pattern: string, item: Members, operation: Members): Operation {
    const described = [...listOf(item.parameters), ...listOf(operation.parameters)];
    const resolved = described.slice(0, LIMITS.routeParameters).map((parameter) => schemas.resolve(parameter));
    if (resolved.some((one) => one.name !== undefined && !placeOf(one))) misplaced.push(`${method} ${pattern}`);
    const all = resolved.flatMap((parameter) => parametersOf(parameter, schemas)).filter(isSendable);
    const keyOf = (one: Parameter): string => `${one.in} ${one.in === "header" ? one.name.toLowerCase() : one.name}`;
    const parameters = [...new Map(all.map((one) => [keyOf(one), one])).values()];
    if (Math.max(described.length, parameters.length) > LIMITS.routeParameters) crowded.push(`${method} ${pattern}`);
    const content = contentOf(operation.requestBody);
    const bodies = content.map(([type, media]) => bodyOf(type, membersOf(media), schemas));
    const produces = Object.entries(membersOf(operation.responses))
      .filter(([status]) => status.startsWith("2"))
      .flatMap(([, response]) => contentOf(response).map(([type]) => type));
    return {
      method,
      pattern,
      parameters: parameters.slice(0, LIMITS.routeParameters),
      produces: distinct(produces).filter((type) => type !== "*/*"),
      consumes: content.map(([type], index) => (type.includes("*") ? type : (bodies[index]?.mediaType ?? type))),
      bodies,
      serverPath: missingServerPath(operation.servers ?? item.servers ?? root.servers, basePath),
    };
  }

  for (const [path, node] of Object.entries(membersOf(root.paths))) {
    if (path.startsWith("x-")) continue;
    // A fragment is how some documents tell two operations on one path apart.
    const pattern = path.replace(/#.*/s, "") || "/";
    if (!isLocalPath(pattern)) {
      foreign.push(clip(path.replace(/\/\/[^/]*@/, "//"), 200));
      continue;
    }
    const item = schemas.resolve(node);
    for (const method of METHODS.filter((one) => item[one])) {
      refuseTooMany(operations.push(operationOf(method.toUpperCase(), pattern, item, membersOf(item[method]))), name);
    }
  }
  const gaps = [
    ...gapOf(
      [...schemas.unresolved],
      `Some references in ${name} lead out of it or nowhere, so what they describe was not probed.`,
      "Bundle the document into one file in which each `$ref` has its target.",
    ),
    ...gapOf(
      foreign,
      `Some paths in ${name} were not probed, as they are too long or could lead away from the service's URL.`,
      "Start each path with one slash, and leave out `..`.",
    ),
    ...gapOf(
      misplaced,
      `Some parameters in ${name} were not probed, as their \`in\` is none of ${PLACES.join(", ")}.`,
      "Correct it. A body or a form belongs in `requestBody`.",
    ),
    ...gapOf(
      crowded,
      `Only the first ${LIMITS.routeParameters} parameters of a route were probed.`,
      "List those that matter first in the document.",
    ),
  ];
  return { operations, gaps };
}
