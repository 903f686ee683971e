import type { Condition } from "./listing";

/** One way to satisfy the predicate of a functional route. */
export interface Demands {
  /** Empty if any will do. */
  methods: string[];
  /** Those of nested routes, outermost first. */
  paths: string[];
  conditions: Condition[];
  produces: string[];
  consumes: string[];
  version?: string;
}

const NOTHING: Demands = { methods: [], paths: [], conditions: [], produces: [], consumes: [] };
const MAX_CHARACTERS = 5000;
const MAX_WAYS = 100;

const itemsOf = (text: string): string[] => text.replace(/^\[(.*)\]$/, "$1").split(", ");

/** The two sides of `(a && b)` or `(a || b)`, which is how Spring writes each pair. */
function split(text: string): [string, string, string] | undefined {
  if (!text.startsWith("(") || !text.endsWith(")")) return undefined;
  let [parentheses, braces] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\\.|[(){}]| && | \|\| /g)) {
    if (token === "{" || token === "}") braces += token === "{" ? 1 : -1;
    else if (braces > 0) continue;
    else if (token === "(" || token === ")") parentheses += token === "(" ? 1 : -1;
    else if (token.length === 4 && parentheses === 1) {
      return [text.slice(1, index), token.trim(), text.slice(index + 4, -1)];
    }
  }
  return undefined;
}

/** A negation, or a predicate of the service's own, demands nothing that could be put into a request. */
function demandsOf(text: string): Partial<Demands> {
  if (text.startsWith("/")) return { paths: [text] };
  if (/^([A-Z]+|\[[A-Z, ]+\])$/.test(text)) return { methods: itemsOf(text) };
  if (/^v?\d+(\.\d+)*\+?$/.test(text)) return { version: text };
  const [, header, types = ""] = /^(Accept|Content-Type): (.*)/.exec(text) ?? [];
  if (header) return header === "Accept" ? { produces: itemsOf(types) } : { consumes: itemsOf(types) };
  const [, name, value = ""] = /^\?(\S+) (.*)/.exec(text) ?? [];
  if (!name) return {};
  return { conditions: [{ in: "query", name, negated: false, ...(!value.includes("$$Lambda") && { value }) }] };
}

function both(outer: Demands, inner: Demands): Demands[] {
  const narrowed = (key: "methods" | "produces" | "consumes"): string[] => (inner[key].length > 0 ? inner : outer)[key];
  const methods = narrowed("methods").filter((method) => outer.methods.length === 0 || outer.methods.includes(method));
  if (methods.length === 0 && outer.methods.length > 0) return [];
  return [
    {
      methods,
      paths: [...outer.paths, ...inner.paths],
      conditions: [...outer.conditions, ...inner.conditions],
      produces: narrowed("produces"),
      consumes: narrowed("consumes"),
      version: inner.version ?? outer.version,
    },
  ];
}

function waysOf(text: string): Demands[] {
  const pair = split(text);
  if (!pair) return [{ ...NOTHING, ...demandsOf(text) }];
  const [left, right] = [waysOf(pair[0]), waysOf(pair[2])];
  const ways =
    pair[1] === "||" ? [...left, ...right] : left.flatMap((outer) => right.flatMap((inner) => both(outer, inner)));
  return ways.slice(0, MAX_WAYS + 1);
}

/** The requests that a predicate such as `(/orders && (GET && /{id}))` takes. None, if that can't be told. */
export function readPredicate(text: string): Demands[] {
  const ways = text.length > MAX_CHARACTERS ? [] : waysOf(text);
  return ways.length > MAX_WAYS ? [] : ways.filter(({ paths }) => paths.length > 0);
}
