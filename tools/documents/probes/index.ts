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
    "A probe is one request that [a comparison](comparing.md) sends to both builds. Most probes alter one thing in a route's plain request, which is an ordinary request made from the sample values. A probe whose method is not GET, HEAD, OPTIONS or TRACE is sent only with `--writes`. `--dry-run` lists the probes for your service without sending them. `npm run generate` writes this page.",
    "## For a route",
    "A probe that depends only on the path is sent once, even if several routes share that path. A kind of probe is left out where it does not suit the route: for example, a route that takes no body gets no upload.",
    kinds("ofRoute"),
    "## After the plain answer",
    "These probes are made from the old build's response to a plain GET. They are sent if that response has the status 200, and an `ETag`, a `Last-Modified` or `Accept-Ranges: bytes`.",
    kinds("followUp"),
    "## Once for the service",
    kinds("ofService"),
    "## Changes that a comparison cannot see",
    "No probe shows these changes from [the upgrade guide](upgrading-spring.md), so check your code for them.",
    table(["Release", "Change", "Why not"], unseen),
    "## Changes that it can see",
    "A change shows only if your service has a route that it affects. A change that is listed with the probe `plain` shows only if your sample values make the handler run the affected code. If the responses don't show whether Spring or your own code caused a change, the change is reported as unexplained.",
    table(["Release", "Change", "Probes"], seen),
  ]);
}
