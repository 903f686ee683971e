/** The members of a comma-separated header. A comma inside quotes separates nothing. */
export function splitList(header = ""): string[] {
  return (header.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((member) => member.trim()).filter(Boolean);
}
