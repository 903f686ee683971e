import { ANY_VALUE, textMatching } from "./guesses";
import { fill, shortened } from "./patterns";
import type { Parameter, Route } from "./route";

export interface DraftParameter extends Parameter {
  /** What OpenAPI calls a variable of the path, which need not be what the mapping does. */
  alias?: string;
  /** Another value would make the request another route's, so no sample replaces it. */
  isFixed?: boolean;
}

/** A route that has yet to get its samples and its label. */
export interface Draft extends Omit<Route, "label"> {
  pattern: string;
  parameters: DraftParameter[];
  /** What sets it apart from other routes of its method and pattern, such as `type=book`. */
  marks: string[];
}

export const nameOf = ({ method, pattern }: Pick<Draft, "method" | "pattern">): string =>
  `${method} ${shortened(pattern)}`;

/** A route's path, and a parameter for each hole of its pattern. `described` has OpenAPI's, by the holes' order. */
export function pathOf(
  pattern: string,
  described: (Parameter | undefined)[] = [],
): { pattern: string; path: string; parameters: DraftParameter[] } {
  const parameters: DraftParameter[] = [];
  const path = fill(pattern, (hole, index) => {
    let name = hole.name ?? (hole.takesRest ? "rest" : "wildcard");
    if (parameters.some((one) => one.name === name)) name += index + 1;
    const told = described[index];
    const matching = hole.regex && told?.guessed !== false ? textMatching(hole.regex) : undefined;
    const values = matching ? [matching] : (told?.values ?? [ANY_VALUE]);
    const own = { name, alias: told?.name, required: true, values, guessed: told?.guessed ?? true };
    parameters.push({ ...told, ...own, in: "path", ...(hole.takesRest && { isCatchAll: true }) });
    return `{${name}}`;
  });
  // A brace that has no mate is literal text.
  return {
    pattern,
    path: path.replace(/\{[^{}]*\}|[{}]/g, (text) => (text.length > 1 ? text : encodeURI(text))),
    parameters,
  };
}

/** A GET route that is known by a target, whose query is taken as it stands. */
export function draftOfTarget(target: string): Draft {
  const [, path = "", query = ""] = /^([^?#]*)\??([^#]*)/.exec(target) ?? [];
  const pairs = new URLSearchParams(query);
  const asked = [...new Set(pairs.keys())].map(
    (name): DraftParameter => ({
      name,
      in: "query",
      required: true,
      values: pairs.getAll(name),
      guessed: false,
      isFixed: true,
    }),
  );
  const { parameters, ...place } = pathOf(path);
  const marks = query ? [query] : [];
  return {
    ...place,
    method: "GET",
    parameters: [...parameters, ...asked],
    produces: [],
    consumes: [],
    described: false,
    marks,
  };
}
