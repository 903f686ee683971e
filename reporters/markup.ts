import { visible } from "./text";

/** HTML or XML that is safe as it stands. Any other value is escaped on its way into `markup`. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Most texts are plain ASCII with nothing to escape, and a report has hundreds of thousands. */
const NEEDS_CARE = /[^ !#-%(-;=?-~]/;

function render(content: Content): string {
  if (typeof content === "number") return `${content}`;
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  if (!NEEDS_CARE.test(content)) return String(content);
  return visible(String(content)).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}

/** A template whose values stay text, in elements and in quoted attributes. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let source = parts[0] as string;
  for (let index = 0; index < values.length; index++) source += render(values[index]) + parts[index + 1];
  return new Markup(source);
}
