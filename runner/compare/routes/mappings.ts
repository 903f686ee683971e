import { clip } from "../../../reporters";
import { listOf, type Members, membersOf, stringOf, stringsOf } from "./data";
import type { Document } from "./documents";
import { type Condition, isMediaType, type Mapping, refuseTooMany } from "./listing";
import { isLocalPath } from "./patterns";
import { readPredicate } from "./predicates";

export interface Mappings {
  mappings: Mapping[];
  /** Patterns for Actuator's own paths. */
  actuator: string[];
  /** Patterns of resource handlers and of other servlets, whose paths no document lists. */
  unlisted: string[];
  /** Predicates that name no path, or none that can be asked for. */
  unread: string[];
}

const ACTUATOR = /^Actuator (root )?web endpoint|^org\.springframework\.boot\.(\w+\.)?actuate\./;
const NOT_THE_SERVICES = /^(org\.springframework\.boot\.[\w.]*\.BasicErrorController\b|org\.springdoc\.|springfox\.)/;
const RESOURCES = /^Resource(HttpRequest|Web)Handler\b|\.Resource(HttpRequest|Web)Handler@/;

const conditionsOf = (list: unknown, place: Condition["in"]): Condition[] =>
  listOf(list)
    .map(membersOf)
    .map(({ name, value, negated }) => ({
      in: place,
      name: stringOf(name),
      ...(typeof value === "string" && { value }),
      negated: negated === true,
    }));

const typesOf = (list: unknown): string[] =>
  listOf(list)
    .map(membersOf)
    .flatMap(({ mediaType, negated }) => (negated === true ? [] : [stringOf(mediaType)]));

/** What one entry of the document maps, below its servlet's path. */
function mappingsOf({ predicate, details }: Members, servletPath: string): Mapping[] {
  const text = stringOf(predicate);
  const stated = membersOf(membersOf(details).requestMappingConditions);
  const ways = Array.isArray(stated.patterns)
    ? stringsOf(stated.patterns).map((pattern) => ({
        methods: stringsOf(stated.methods),
        paths: [pattern || "/"],
        conditions: [...conditionsOf(stated.params, "query"), ...conditionsOf(stated.headers, "header")],
        produces: typesOf(stated.produces),
        consumes: typesOf(stated.consumes),
        version: /, version \[([^\][]+)\]/.exec(text)?.[1],
      }))
    : readPredicate(text);
  return ways.flatMap(({ methods, paths, produces, consumes, ...rest }) => {
    const pattern = paths.reduce((outer, inner) => outer.replace(/\/$/, "") + inner);
    if (!isLocalPath(pattern) || !isLocalPath(servletPath + pattern)) return [];
    return (methods.length > 0 ? methods.filter((method) => /^[A-Z]+$/.test(method)) : [undefined]).map((method) => ({
      ...rest,
      method,
      pattern: servletPath + pattern,
      servletPath,
      produces: produces.filter(isMediaType),
      consumes: consumes.filter(isMediaType),
    }));
  });
}

/** An endpoint's own paths, and the base path if this endpoint shows it and it is not the root. */
function actuatorPaths(handler: string, { pattern, servletPath }: Mapping): string[] {
  const base = handler.endsWith("'mappings'") ? pattern.slice(0, pattern.lastIndexOf("/")) : servletPath;
  return [pattern, base]
    .filter((path) => path !== servletPath && path !== `${servletPath}/`)
    .map((path) => path.replace(/(\/(\*\*|\{[^/]*\}))*$/, "/**"));
}

/** Reads Actuator's `mappings`. `basePath` is the path of the service's URL, which may hold the servlet path. */
export function readMappings({ name, root }: Document, basePath: string): Mappings {
  const found: Mappings = { mappings: [], actuator: [], unlisted: [], unread: [] };

  function take(entry: Members, servletPath: string): void {
    const handler = stringOf(entry.handler);
    const names = [handler, stringOf(membersOf(membersOf(entry.details).handlerMethod).className)];
    if (names.some((one) => NOT_THE_SERVICES.test(one))) return;
    const mappings = mappingsOf(entry, servletPath);
    if (mappings.length === 0) found.unread.push(clip(stringOf(entry.predicate) || handler, 200));
    for (const mapping of mappings) {
      if (names.some((one) => ACTUATOR.test(one))) found.actuator.push(...actuatorPaths(handler, mapping));
      else if (!RESOURCES.test(handler)) refuseTooMany(found.mappings.push(mapping), name);
      else if (!/\/(swagger-ui|webjars)\b/.test(mapping.pattern)) found.unlisted.push(mapping.pattern);
    }
  }

  for (const context of Object.values(membersOf(root.contexts))) {
    const { dispatcherServlets, dispatcherHandlers, servlets } = membersOf(membersOf(context).mappings);
    const dispatchers = { ...membersOf(dispatcherServlets), ...membersOf(dispatcherHandlers) };
    const below = (urlPattern: string): string => {
      const path = /^(\/.*)\/\*$/.exec(urlPattern)?.[1] ?? "";
      return basePath.endsWith(path) ? "" : path;
    };
    const registered = listOf(servlets).map(membersOf);
    const isDispatcher = ({ className }: Members): boolean => /\.DispatcherServlet$/.test(stringOf(className));
    for (const [dispatcher, entries] of Object.entries(dispatchers)) {
      // The list of dispatchers has the bean's name, which need not be the one that the servlet is registered by.
      const servlet = registered.find((one) => one.name === dispatcher) ?? registered.find(isDispatcher);
      const paths = stringsOf(servlet?.mappings).map(below).sort();
      for (const entry of listOf(entries)) take(membersOf(entry), paths[0] ?? "");
    }
    const others = registered.filter((one) => !isDispatcher(one) && !Object.hasOwn(dispatchers, stringOf(one.name)));
    for (const pattern of others.flatMap(({ mappings }) => stringsOf(mappings))) {
      if (/^\/./.test(pattern)) found.unlisted.push(pattern.replace(/\/\*$/, "/**"));
    }
  }
  return found;
}
