// The site's styles and scripts, and the licences of the libraries in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { KIT_ROOT } from "../../runner/installation/kit";
import { LICENCES_FILE } from "./addresses";
import { SCRIPT_FILE, STYLE_FILE } from "./pages/frame";

export const SEARCH_SCRIPT_FILE = "search.js";

function licenceIn(name: string, folder: string): string {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`The site would ship ${name}, but ${folder} has no licence file to ship with it.`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** Classic scripts, since a browser loads no module from a folder. */
export function assets(): [file: string, content: string][] {
  const sources = {
    [SCRIPT_FILE]: "tools/site/browser/site.ts",
    [SEARCH_SCRIPT_FILE]: "tools/site/browser/search.ts",
    [STYLE_FILE]: "tools/site/styles/index.css",
  };
  const libraries = new Set<string>();
  const bundles = Object.entries(sources).map(([file, source]): [string, string] => {
    const { outputFiles, metafile } = buildSync({
      absWorkingDir: KIT_ROOT,
      entryPoints: [source],
      bundle: true,
      format: "iife",
      minify: true,
      metafile: true,
      write: false,
      banner: { js: `// For the licences of this file, see ${LICENCES_FILE}.` },
    });
    for (const input of Object.keys(metafile.inputs)) {
      const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
      if (folder) libraries.add(folder);
    }
    return [file, outputFiles.map(({ text }) => text).join("")];
  });
  const licences = [
    licenceIn("dispatch-tck", KIT_ROOT),
    ...[...libraries].map((folder) => licenceIn(folder.replace(/^.*node_modules\//, ""), join(KIT_ROOT, folder))),
  ];
  return [...bundles, [LICENCES_FILE, licences.join(`\n${"-".repeat(80)}\n\n`)]];
}
