import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UPGRADE_NOTES } from "../../reporters";
import { KIT_ROOT } from "../../runner/installation/kit";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { IdIndex } from "../../runner/specification/ids";
import { evidenceFor } from "../../tools/upgrades/evidence";
import { parseRecord, RECORD_FILE } from "../../tools/upgrades/record";

/** The cited ids that don't exist, or whose scenarios don't start or stop holding with the release of the note. */
export function faultsOfCitations(explanations) {
  const catalogue = loadCatalogue();
  const index = new IdIndex(catalogue);
  const record = parseRecord(readFileSync(join(KIT_ROOT, RECORD_FILE), "utf8"));
  const evidence = evidenceFor(catalogue, record, UPGRADE_NOTES);
  return explanations.flatMap(({ rules, note: [release, first] = [] }) => {
    const note = UPGRADE_NOTES.find((one) => one.release === release && one.ids[0] === first);
    if (release && !note) return [`${release} ${first} is no note`];
    const ofRelease = [...evidence].filter(([one]) => one.release === release);
    const shown = new Set(ofRelease.flatMap(([, { inBoot, inBare }]) => [...inBoot, ...inBare]));
    const changes = (id) => index.within(id).some((entry) => shown.has(entry));
    return rules
      .filter((id) => index.within(id).length === 0 || (release && !changes(id)))
      .map((id) => `${id} ${release}`);
  });
}
