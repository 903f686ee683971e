import { UPGRADE_NOTES } from "../../../reporters";
import { PROBE_KINDS } from "../../../runner/compare/probes";
import type { ProbeKind } from "../../../runner/compare/probes/probe";
import type { CatalogueEntry } from "../../../runner/specification/catalogue";
import { IdIndex } from "../../../runner/specification/ids";
import { code, page, table } from "../markdown";
import { SIGHTS_OF_DISPATCH } from "./dispatch";
import { SIGHTS_OF_INPUT } from "./input";
import { keyOf, type Sights } from "./sight";

export const SIGHTS: Sights = { ...SIGHTS_OF_DISPATCH, ...SIGHTS_OF_INPUT };

const releaseName = (release: string): string =>
  release.startsWith("spring-") ? release.replace("spring-", "Spring ") : `Boot ${release}`;

/** docs/probes.md */
export function probesPage(catalogue: CatalogueEntry[]): string {
  const index = new IdIndex(catalogue);
  const link = (id: string): string => {
    const [first] = index.within(id);
    if (!first) throw new Error(`A kind of probe names ${id}, which is no rule.`);
    return `[${id}](../${first.file}#L${first.line})`;
  };
  const kinds = (maker: string): string =>
    table(
      ["Kind", "Sends", "Rules"],
      PROBE_KINDS.filter((kind) => maker in kind).map(({ name, sends, rules }: ProbeKind) => [
        code(name),
        sends,
        rules.map(link).join(", "),
      ]),
    );
  const notes = UPGRADE_NOTES.map((note) => ({ ...note, sight: SIGHTS[keyOf(note)] ?? [] }));
  const unseen = notes.flatMap(({ release, change, sight }) =>
    "unseen" in sight ? [[releaseName(release), change, sight.unseen]] : [],
  );
  const seen = notes.flatMap(({ release, change, sight }) =>
    "unseen" in sight ? [] : [[releaseName(release), change, sight.map(code).join(", ")]],
  );
  return page([
    "# The probes of `compare` and `record`",
    "A probe is one request that [a comparison](comparing.md) sends to both builds. Most alter one thing in a route's plain request. A probe by another method than GET, HEAD, OPTIONS or TRACE is sent only with `--writes`, and `--dry-run` lists those of your service. `npm run generate` writes this page.",
    "## For a route",
    "What depends on the path alone is sent once for all routes of that path. A kind that does not suit a route, such as an upload for one with no body, is left out.",
    kinds("ofRoute"),
    "## After the plain answer",
    "These follow a GET that OLD answers with 200, if that answer has an `ETag`, a `Last-Modified` or `Accept-Ranges: bytes` to go by.",
    kinds("followUp"),
    "## Once for the service",
    kinds("ofService"),
    "## Changes that a comparison cannot see",
    "Look for these changes of [the upgrade guide](upgrading-spring.md) in your code.",
    table(["Release", "Change", "Why not"], unseen),
    "## Changes that it can see",
    "Each shows only on a route that it concerns, and one under `plain` only if the sample's values lead the handler there. Where the answers alone can't tell a change from one of your own, it is reported as unexplained.",
    table(["Release", "Change", "Probes"], seen),
  ]);
}
