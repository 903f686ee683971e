// Names, comments, enums and files, as Java spells them.

const KEYWORDS = ["default", "extends", "private"];

export const constantOf = (word: string): string => word.replace(/[A-Z]/g, "_$&").replace(/[.-]/g, "_").toUpperCase();
export const methodOf = (field: string): string => (KEYWORDS.includes(field) ? `${field}_` : field);
export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
export const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);
export const javadoc = (text: string | undefined): string[] =>
  text ? [`/** ${text.replaceAll("*/", "*&#47;").replace(/\s+/g, " ")} */`] : [];

/** An enum whose constants have the protocol's spelling as their `text`. */
export function enumOf(header: string, values: string[], methods: string[]): string[] {
  const [name] = header.split(" ");
  return [
    `public enum ${header} {`,
    ...indented([
      `${values.map((value) => `${constantOf(value)}("${value}")`).join(", ")};`,
      "public final String text;",
      `${name}(String text) { this.text = text; }`,
      ...methods,
    ]),
    "}",
  ];
}

export const source = (imports: string[], lines: string[]): string =>
  [
    "// Generated from the protocol's schema. Do not edit.",
    "package dispatchtck.helper;",
    "",
    ...(imports.length > 0 ? [...imports.map((name) => `import java.util.${name};`), ""] : []),
    ...lines,
    "",
  ].join("\n");
