import { parseSources, SOURCES_FILE } from "../reporters";
import { loadCatalogue } from "../runner/specification/catalogue";
import { releasedIds } from "../runner/specification/releases";
import { readProjectFile } from "./documents/generated";
import { lostIds, scenarioProblems, tooManyForJvm, unusedVocabulary } from "./specification/checks";
import { nameProblems } from "./specification/names";
import { rankProblems, sizeProblems } from "./specification/ranking";
import { setupProblems } from "./specification/setups";

const catalogue = loadCatalogue();
const problems = [
  ...scenarioProblems(catalogue),
  ...setupProblems(catalogue),
  ...lostIds(catalogue, [...releasedIds().keys()]),
  ...nameProblems(catalogue, parseSources(readProjectFile(SOURCES_FILE))),
];
// These read every step, so they wait until all can be read.
if (problems.length === 0)
  problems.push(...[unusedVocabulary, tooManyForJvm, rankProblems, sizeProblems].flatMap((check) => check(catalogue)));

for (const problem of problems) console.error(problem);
console.log(`The specification has ${catalogue.length} scenarios and ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
