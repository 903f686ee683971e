import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resultsJsonSchema } from "../reporters";
import { KIT_ROOT } from "../runner/installation/kit";
import { loadCatalogue } from "../runner/specification/catalogue";
import { contentsPage } from "./documents/contents";
import { withSection } from "./documents/markdown";
import { protocolDocuments } from "./documents/protocol";
import { upgradeSections } from "./documents/versions";
import { jvmScenarios, vocabularySections } from "./documents/vocabulary";
import { RELEASED_IDS_FILE, releasedIdsWith } from "./specification/released-ids";

// Writes the files that are derived from the schemas, the steps and the features. With --check it only compares.

function read(file: string): string {
  const path = join(KIT_ROOT, file);
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

function withSections(file: string, sections: Record<string, string[]>): Record<string, string> {
  return { [file]: Object.entries(sections).reduce((text, section) => withSection(text, ...section), read(file)) };
}

const catalogue = loadCatalogue();
const documents = {
  ...protocolDocuments(),
  ...withSections("docs/spring-versions.md", { upgrades: upgradeSections(catalogue) }),
  ...withSections("docs/writing-scenarios.md", { jvm: [jvmScenarios(catalogue)], vocabulary: vocabularySections() }),
  "reporters/results.schema.json": `${JSON.stringify(resultsJsonSchema(), null, 2)}\n`,
  "features/README.md": contentsPage(catalogue),
  [RELEASED_IDS_FILE]: releasedIdsWith(catalogue),
};

for (const [file, text] of Object.entries(documents).filter(([file, text]) => read(file) !== text)) {
  if (process.argv.includes("--check")) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else {
    writeFileSync(join(KIT_ROOT, file), text);
    console.log(`Wrote ${file}`);
  }
}
