// Writes the index of each folder of concepts. It loads none of them, since they can't be loaded without it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../runner/installation/kit";
import { keepGenerated } from "./documents/generated";

const FOLDERS = ["protocol/concepts", "steps/concepts", "adapters/reference/concepts"];

const camelCase = (name: string): string => name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());

function indexOf(folder: string): string {
  const names = readdirSync(join(KIT_ROOT, folder))
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => file.slice(0, -".ts".length))
    .sort();
  const lines = names.map((name) => `export { default as ${camelCase(name)} } from "./${name}";\n`);
  return `// \`npm run generate\` writes this file.\n${lines.join("")}`;
}

keepGenerated(Object.fromEntries(FOLDERS.map((folder) => [`${folder}/index.ts`, indexOf(folder)])));
