/** The members of a comma-separated header. A comma inside quotes separates nothing. */
export function splitList(header = ""): string[] {
  return (header.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((member) => member.trim()).filter(Boolean);
}

const conventionalCase = (tag: string): string =>
  tag.toLowerCase().replace(/-[a-z]{2}\b/, (region) => region.toUpperCase());

/** The language tag that an Accept-Language header likes best. */
export function preferredLanguage(header?: string): string | undefined {
  const choices = splitList(header).map((member) => ({
    tag: member.replace(/;.*/, "").trim(),
    quality: Number(/;\s*q=(.*)/.exec(member)?.[1] ?? 1),
  }));
  return choices
    .filter(({ tag, quality }) => quality > 0 && /^[a-z]{2,8}(-[a-z\d]{1,8})*$/i.test(tag))
    .sort((one, other) => other.quality - one.quality)
    .map(({ tag }) => conventionalCase(tag))[0];
}
