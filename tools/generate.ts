import { resultsJsonSchema, UPGRADE_NOTES } from "../reporters";
import { comparisonJsonSchema } from "../reporters/comparison/json";
import { loadCatalogue } from "../runner/specification/catalogue";
import { RELEASED_IDS_FILE, releasedIds } from "../runner/specification/releases";
import { contentsPage } from "./documents/contents";
import { firstAdapterPage } from "./documents/first-adapter";
import { keepGenerated, readProjectFile } from "./documents/generated";
import { glossaryPage } from "./documents/glossary";
import { goNames } from "./documents/go-names";
import { javaTypes } from "./documents/java-types";
import { knownDifferencesTable, recognisedDifferences } from "./documents/known-differences";
import { manualCoveragePage } from "./documents/manual/coverage";
import { withSection } from "./documents/markdown";
import { probesPage } from "./documents/probes";
import { protocolDocuments } from "./documents/protocol";
import { levelsTable, stagesTable } from "./documents/ranking";
import { bootReleasesTable, extentOfRuns, upgradeSections } from "./documents/versions";
import { jvmScenarios, vocabularySections } from "./documents/vocabulary";
import { releasedIdsWith } from "./specification/released-ids";
import { parseRecord, RECORD_FILE } from "./upgrades/record";

// Writes the files that are derived from the schemas, the steps and the features. With --check it only compares.

function withSections(file: string, sections: Record<string, string[]>): Record<string, string> {
  return {
    [file]: Object.entries(sections).reduce((text, section) => withSection(text, ...section), readProjectFile(file)),
  };
}

const catalogue = loadCatalogue();
const record = parseRecord(readProjectFile(RECORD_FILE));
keepGenerated({
  ...protocolDocuments(),
  ...javaTypes(),
  ...goNames(),
  ...withSections("docs/upgrading-spring.md", {
    extent: [extentOfRuns(record)],
    ...upgradeSections(catalogue, record, UPGRADE_NOTES),
  }),
  ...withSections("docs/spring-versions.md", { "boot-releases": [bootReleasesTable(record)] }),
  ...withSections("docs/writing-scenarios.md", { jvm: [jvmScenarios(catalogue)], vocabulary: vocabularySections() }),
  ...withSections("docs/reference-impl.md", { differences: [knownDifferencesTable()] }),
  ...withSections("docs/levels.md", { levels: [levelsTable(catalogue)], stages: [stagesTable(catalogue)] }),
  ...withSections("docs/fuzzing.md", { recognised: [recognisedDifferences()] }),
  "reporters/results.schema.json": `${JSON.stringify(resultsJsonSchema(), null, 2)}\n`,
  "reporters/comparison.schema.json": `${JSON.stringify(comparisonJsonSchema(), null, 2)}\n`,
  "docs/first-adapter.md": firstAdapterPage(catalogue),
  "docs/glossary.md": glossaryPage(),
  "docs/manual-coverage.md": manualCoveragePage(catalogue),
  "docs/probes.md": probesPage(catalogue),
  "features/README.md": contentsPage(catalogue),
  [RELEASED_IDS_FILE]: releasedIdsWith(catalogue, releasedIds()),
});
