// What each release did to the kit's scenarios. It matters to a gate, and tells a reader of the features nothing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../installation/kit";

export const RELEASED_IDS_FILE = "features/released-ids.txt";

export interface Revision {
  /** The last release that changed its application or its assertions. */
  release: string;
  /** The capabilities that it needed in 0.1. Missing if it also needed what none stands for. */
  needed?: string[];
}

export interface ReleasedId {
  /** Of its application and its assertions, by which `npm run generate` notices a revision. */
  digest: string;
  /** `added-0.2`, or `boot-added-0.3` for one set-up. They count as its tags. The first release has none. */
  added: string[];
  revision?: Revision;
}

function parseLine(line: string): [string, ReleasedId] {
  const [id = "", digest = "", ...marks] = line.split(" ");
  const after = (start: string): string | undefined =>
    marks.find((mark) => mark.startsWith(start))?.slice(start.length);
  const release = after("revised-");
  const revision = release ? { release, needed: after("needed=")?.split(",") } : undefined;
  return [id, { digest, added: marks.filter((mark) => mark.includes("added-")), revision }];
}

export const formatLine = ([id, { digest, added, revision }]: [string, ReleasedId]): string =>
  [id, digest, ...added, revision && `revised-${revision.release}`, revision?.needed && `needed=${revision.needed}`]
    .filter(Boolean)
    .join(" ");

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
