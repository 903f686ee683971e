import parseTagExpression from "@cucumber/tag-expressions";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { nearest } from "./nearest";

const WORD = /(?:\\.|[^\s()\\])+/g;

/** Reads `--tags`. A tag may lack its `@` and be in any case. One that no scenario has gets a warning. */
export function tagFilter(expression: string, known: Set<string>): (tags: string[]) => boolean {
  const unknown = new Set<string>();
  const meant = expression.replace(WORD, (word) => {
    if (/^(and|or|not)$/i.test(word)) return word.toLowerCase();
    const tag = word.replace(/^@?/, "@");
    if (known.has(tag.replace(/\\(.)/g, "$1"))) return tag;
    const [alike, ...others] = [...known].filter((name) => name.toLowerCase() === tag.toLowerCase());
    if (alike && others.length === 0) return alike;
    unknown.add(tag);
    return tag;
  });
  let parsed: ReturnType<typeof parseTagExpression>;
  try {
    parsed = parseTagExpression(meant);
  } catch (error) {
    throw new NoVerdictError(`--tags: ${(error as Error).message} Join tags with "and" or "or".`);
  }
  const advice = (tag: string): string => {
    if (tag.includes(",")) return ' Join tags with "and" or "or".';
    return known.size > 0 ? ` The nearest is ${nearest(tag, [...known])}.` : "";
  };
  warn([...unknown].map((tag) => `--tags: no scenario has the tag ${tag}.${advice(tag)}`));
  return (tags) => parsed.evaluate(tags);
}
