import { markdownTable } from "../../reporters";

export const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Text from a feature, in which a pattern's stars and a placeholder's brackets mean nothing. */
export const plain = (text: string): string => text.replace(/[*<\\]/g, "\\$&").replaceAll("\n", " ");

export function table(columns: string[], rows: string[][]): string {
  const escaped = [columns, ...rows].map((cells) => cells.map((cell) => cell.replaceAll("|", "\\|")));
  return markdownTable(escaped, columns.length).join("\n");
}

export const page = (blocks: string[]): string => `${blocks.join("\n\n")}\n`;

/** Replaces what stands between `<!-- generated: name -->` and `<!-- end -->` in a page that is otherwise written. */
export function withSection(text: string, name: string, blocks: string[]): string {
  const section = new RegExp(`(<!-- generated: ${name} -->\n).*?(<!-- end -->)`, "s");
  if (!section.test(text)) throw new Error(`The page has no generated section "${name}".`);
  return text.replace(section, (_all, start, end) => `${start}\n${page(blocks)}\n${end}`);
}
