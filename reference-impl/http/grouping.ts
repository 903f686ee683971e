/** The values of each name, with the names in the order in which they first came. */
export function groupedByName(parameters: URLSearchParams | [string, string][]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [name] of parameters) groups.set(name, []);
  for (const [name, value] of parameters) groups.get(name)?.push(value);
  return groups;
}
