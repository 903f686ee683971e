import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLMap } from "yaml";
import { clip } from "../../../reporters";
import { NoVerdictError } from "../../ending/exit";
import { inFigures, LIMITS } from "../../files/limits";
import { type Members, membersOf, numberAsTyped } from "./data";

export interface Yaml {
  data: unknown;
  /** The file and line of what these keys and indexes lead to, or of the last of them that exists. */
  placeOf(...path: (string | number)[]): string;
}

/** What an anchor stands for, with the count of its values and how deep they are nested. */
interface Anchored {
  value: unknown;
  size: number;
  height: number;
}

const QUOTES = "A text with any of { } [ ] , * # in it may need quotes.";

/** What the parser's own message would not name. */
function hintFor(line: string): string {
  if (line.includes("\u00A0")) return "The line has a no-break space. Type an ordinary one.";
  if (line.startsWith("```")) return "Remove the Markdown fence.";
  if (/^\s*\/[/*] /.test(line)) return "JSON has no comments, and those of YAML start with #.";
  return /^ *\t/.test(line) ? "Indent with spaces." : QUOTES;
}

/**
 * Reads YAML, and so JSON, with numbers as they were typed. Below the top key `textsBelow`, every value is its text.
 * The library's own conversion rounds numbers, and its checks of keys and aliases take quadratic time.
 */
export function readYaml(text: string, name: string, textsBelow?: string): Yaml {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false, schema: "core" });
  const at = (offset = 0): string => `${name}:${Math.max(1, lineCounter.linePos(offset).line)}`;
  const refuse = (node: unknown, problem: string): never => {
    throw new NoVerdictError(`${at(isNode(node) ? node.range?.[0] : 0)}: ${problem}`);
  };
  const tooDeep = `this is nested deeper than the limit of ${LIMITS.yamlDepth} levels.`;
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") refuse(undefined, tooDeep);
  if (error) {
    const line = text.split("\n")[lineCounter.linePos(error.pos[0]).line - 1] ?? "";
    const problem =
      error.code === "MULTIPLE_DOCS"
        ? "a second YAML document starts here. Keep one in a file."
        : `this is neither YAML nor JSON: ${clip(error.message, 200)}. ${hintFor(line)}`;
    throw new NoVerdictError(`${at(error.pos[0])}: ${problem}`);
  }

  const anchors = new Map<string, Anchored>();
  let count = 0;
  let deepest = 0;

  function convertMap({ items }: YAMLMap, depth: number, asText: boolean): Members {
    const own = new Map<string, unknown>();
    const merged: unknown[] = [];
    for (const { key, value } of items) {
      if (!isScalar(key)) return refuse(key, `a key must be a text. ${QUOTES}`);
      const word = String(key.source);
      if (own.has(word)) refuse(key, `"${clip(word, 100)}" is there twice. Keep one.`);
      const converted = convert(value, depth + 1, asText || (depth === 0 && word === textsBelow));
      if (word === "<<" && key.type === "PLAIN") merged.push(converted);
      else own.set(word, converted);
    }
    const inherited = merged.flat().toReversed().map(membersOf).flatMap(Object.entries);
    return Object.fromEntries([...inherited, ...own]);
  }

  function valueIn(node: unknown, depth: number, asText: boolean): unknown {
    if (isMap(node)) return convertMap(node, depth, asText);
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1, asText));
    if (!isScalar(node) || (node.value === null && !node.source)) return null;
    const { value, source = "" } = node;
    if (!asText && typeof value === "number") return numberAsTyped(source);
    return !asText && (value === null || typeof value === "boolean") ? value : source;
  }

  function convert(node: unknown, depth: number, asText: boolean): unknown {
    const aliased = isAlias(node)
      ? (anchors.get(node.source) ??
        refuse(node, `*${clip(node.source, 100)} is an alias, and no such anchor ends before it. ${QUOTES}`))
      : undefined;
    const [countBefore, deepestBefore] = [count, deepest];
    // A long text counts for many, as each alias of it is sent in full.
    count += aliased?.size ?? 1 + (isScalar(node) ? Math.floor((node.source?.length ?? 0) / 16) : 0);
    deepest = depth + (aliased?.height ?? 0);
    if (deepest > LIMITS.yamlDepth) refuse(node, tooDeep);
    if (count > LIMITS.yamlValues) {
      refuse(node, `with its aliases written out, this is over the limit of ${inFigures(LIMITS.yamlValues)} values.`);
    }
    const value = aliased ? aliased.value : valueIn(node, depth, asText);
    if (isNode(node) && !isAlias(node) && node.anchor) {
      anchors.set(node.anchor, { value, size: count - countBefore, height: deepest - depth });
    }
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  function placeOf(...path: (string | number)[]): string {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.source === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marker = pair?.key ?? node;
      if (isNode(marker)) offset = marker.range?.[0] ?? offset;
    }
    return at(offset);
  }

  return { data: convert(document.contents, 0, false), placeOf };
}
