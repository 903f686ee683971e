import type { UploadedFile } from "../../container";
import { type Invocation, PATH_VARIABLES } from "../../contracts";
import { groupedByName } from "../../http/grouping";
import { filesByName } from "./files";

/** What a request offers under one name. Without a conversion service, no field can take a header of several lines. */
export type Offered = string[] | { files: UploadedFile[] } | "unusable";

/** Browsers send these unasked, so they would fill a field that happens to share the name. */
const AMBIENT_HEADERS = /^(?:accept|authorization|connection|cookie|from|host|origin|priority|range|referer|upgrade)$/i;

export const uncapitalised = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

function* headersOf({ request, setup: { behaviour, settings } }: Invocation): Iterable<[string, Offered]> {
  const names = request.incoming.rawHeaders.filter((text, index) => index % 2 === 0 && !AMBIENT_HEADERS.test(text));
  const byName = groupedByName(request.headerLines);
  for (const name of names) {
    const lines = byName.get(name.toLowerCase()) ?? [];
    const spelt = behaviour.keepsHeaderNameCase ? name : name.toLowerCase();
    yield [
      uncapitalised(spelt.replaceAll("-", "")),
      lines.length > 1 && !settings.conversionService ? "unusable" : lines,
    ];
  }
}

/** Parameters and files, then path variables and headers where their names are still free. Later names are bound later. */
export async function offeredValues(call: Invocation): Promise<Map<string, Offered>> {
  const { request, setup } = call;
  // Awaited first, since a lazy resolver has not yet added the fields of a multipart body.
  const uploaded = await filesByName(request);
  const sorted = await request.readParameters();
  sorted.sort();
  const offered: Map<string, Offered> = groupedByName(sorted);
  for (const [name, files] of uploaded) offered.set(name, { files });

  const offer = (name: string, value: Offered): unknown => offered.has(name) || offered.set(name, value);
  for (const [name, value] of PATH_VARIABLES.get(request) ?? []) offer(name, [value]);
  if (setup.behaviour.bindsHeadersToObjects) for (const [name, value] of headersOf(call)) offer(name, value);
  return offered;
}
