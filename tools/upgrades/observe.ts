// Brings the record of one line of Boot up to what its stock release does.
import { NoVerdictError } from "../../runner/ending/exit";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { droppedProperties } from "./properties";
import { type BootRecord, LINES, noteVerdict, RELEASES } from "./record";
import { librariesOf, playOnStock } from "./stock";

export async function observe(
  record: BootRecord,
  line: string,
  entries: CatalogueEntry[],
  isAll: boolean,
): Promise<void> {
  const index = LINES.indexOf(line);
  const [boot = "", previous] = [RELEASES[index], RELEASES[index - 1]];
  const libraries = await librariesOf(boot);
  const versionOf = (artifact: string): string => libraries.find(({ name }) => name === artifact)?.version ?? "";
  const { scenarios } = await playOnStock(boot, entries);
  const inError = scenarios.filter(({ verdict }) => verdict === "error");
  if (inError.length > 0)
    throw new NoVerdictError(
      inError.map(({ id, problem }) => `${id} ended in an error on Boot ${boot}: ${problem?.message}`).join("\n"),
    );

  const passed = new Set(scenarios.filter(({ verdict }) => verdict === "passed").map(({ id }) => id));
  for (const entry of entries) noteVerdict(record, entry, line, passed.has(entry.id));
  const before = record.releases[line];
  record.releases[line] = {
    boot,
    spring: versionOf("spring-webmvc"),
    tomcat: versionOf("tomcat-embed-core"),
    jackson: versionOf("jackson-databind"),
    security: versionOf("spring-security-web"),
    playedAll: isAll || (before?.boot === boot && before.playedAll),
    droppedProperties: previous ? droppedProperties(await librariesOf(previous), libraries) : {},
  };
  console.log(`Boot ${boot}: ${passed.size} of ${entries.length} scenarios hold.`);
}
