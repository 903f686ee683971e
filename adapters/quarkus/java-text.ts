/** JSON's escapes are Java's too. */
export const literal = (text: string): string => JSON.stringify(text);

/** One that is no keyword, and differs wherever the names do. */
export const identifier = (prefix: string, name: string): string =>
  `${prefix}_${name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0).toString(16)}_`)}`;

export const array = (items: string[] | undefined, spell = literal): string | undefined =>
  items?.length ? `{${items.map(spell).join(", ")}}` : undefined;

/** An element with no value keeps its default. */
export function annotation(type: string, elements: Record<string, string | undefined>): string {
  const given = Object.entries(elements).flatMap(([name, value]) => (value === undefined ? [] : `${name} = ${value}`));
  return `@${type}(${given.join(", ")})`;
}
