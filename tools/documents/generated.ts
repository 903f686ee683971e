import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../../runner/installation/kit";

/** A file of the project, or nothing if it is yet to be written. */
export function readProjectFile(file: string): string {
  const path = join(KIT_ROOT, file);
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Writes each file that differs from its text. With --check it only says so, and sets the exit code. */
export function keepGenerated(texts: Record<string, string>): void {
  for (const [file, text] of Object.entries(texts).filter(([file, text]) => readProjectFile(file) !== text)) {
    if (process.argv.includes("--check")) {
      console.error(`${file} is out of date. Run: npm run generate`);
      process.exitCode = 1;
    } else {
      writeFileSync(join(KIT_ROOT, file), text);
      console.log(`Wrote ${file}`);
    }
  }
}
