import { resultsJsonSchema } from "../reporters";
import { loadCatalogue } from "../runner/specification/catalogue";
import { RELEASED_IDS_FILE, releasedIds } from "../runner/specification/releases";
import { contentsPage } from "./documents/contents";
import { keepGenerated, readProjectFile } from "./documents/generated";
import { glossaryPage } from "./documents/glossary";
import { javaTypes } from "./documents/java-types";
import { knownDifferencesTable, recognisedDifferences } from "./documents/known-differences";
import { manualCoveragePage } from "./documents/manual/coverage";
import { withSection } from "./documents/markdown";
import { protocolDocuments } from "./documents/protocol";
import { levelsTable, stagesTable } from "./documents/ranking";
import { upgradeSections } from "./documents/versions";
import { jvmScenarios, vocabularySections } from "./documents/vocabulary";
import { releasedIdsWith } from "./specification/released-ids";

// Writes the files that are derived from the schemas, the steps and the features. With --check it only compares.

function withSections(file: string, sections: Record<string, string[]>): Record<string, string> {
  return {
    [file]: Object.entries(sections).reduce((text, section) => withSection(text, ...section), readProjectFile(file)),
  };
}

const catalogue = loadCatalogue();
keepGenerated({
  ...protocolDocuments(),
  ...javaTypes(),
  ...withSections("docs/upgrading-spring.md", { upgrades: upgradeSections(catalogue) }),
  ...withSections("docs/writing-scenarios.md", { jvm: [jvmScenarios(catalogue)], vocabulary: vocabularySections() }),
  ...withSections("docs/reference-impl.md", { differences: [knownDifferencesTable()] }),
  ...withSections("docs/levels.md", { levels: [levelsTable(catalogue)], stages: [stagesTable(catalogue)] }),
  ...withSections("docs/fuzzing.md", { recognised: [recognisedDifferences()] }),
  "reporters/results.schema.json": `${JSON.stringify(resultsJsonSchema(), null, 2)}\n`,
  "docs/glossary.md": glossaryPage(),
  "docs/manual-coverage.md": manualCoveragePage(catalogue),
  "features/README.md": contentsPage(catalogue),
  [RELEASED_IDS_FILE]: releasedIdsWith(catalogue, releasedIds()),
});
