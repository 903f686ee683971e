// What each release did to the kit's scenarios. It matters to a gate, and tells a reader of the features nothing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../installation/kit";

export const RELEASED_IDS_FILE = "features/released-ids.txt";
const REVISED = "revised-";

export interface ReleasedId {
  /** Of its application and its assertions, by which `npm run generate` notices a revision. */
  digest: string;
  /** `added-0.2`, or `boot-added-0.3` for one set-up. They count as its tags. The first release has none. */
  added: string[];
  /** The last release that changed the digest. */
  revised?: string;
}

function parseLine(line: string): [string, ReleasedId] {
  const [id = "", digest = "", ...marks] = line.split(" ");
  const revised = marks.find((mark) => mark.startsWith(REVISED))?.slice(REVISED.length);
  return [id, { digest, added: marks.filter((mark) => mark.includes("added-")), revised }];
}

export const formatLine = ([id, { digest, added, revised }]: [string, ReleasedId]): string =>
  [id, digest, ...added, ...(revised ? [REVISED + revised] : [])].join(" ");

let known: Map<string, ReleasedId> | undefined;

export function releasedIds(): Map<string, ReleasedId> {
  known ??= new Map(
    readFileSync(join(KIT_ROOT, RELEASED_IDS_FILE), "utf8")
      .split(/\r?\n/)
      .filter((line) => line && !line.startsWith("#"))
      .map(parseLine),
  );
  return known;
}

/** The tags that users' tag expressions, and results.json, know one of the kit's scenarios by. */
export const addedTagsOf = (id: string): string[] => (releasedIds().get(id)?.added ?? []).map((mark) => `@${mark}`);

export const revisedIn = (id: string): string | undefined => releasedIds().get(id)?.revised;
