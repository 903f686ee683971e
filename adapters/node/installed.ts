import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

export interface Installed {
  version: string;
  load<Module>(name: string): Module;
}

function giveUp(problem: string, packages: string[]): never {
  console.error(`${problem} In your project, run: npm install --save-dev ${packages.join(" ")}`);
  process.exit(2);
}

/**
 * The user's copy of a framework: the one that the working directory has, or else one beside the kit.
 * `packages` are as for `npm install`, with the framework first and at the major version that the adapter is for.
 */
export function installed(...packages: [framework: string, ...others: string[]]): Installed {
  const [framework = "", ...others] = packages.map((spec) => spec.replace(/@\d+$/, ""));
  for (const from of [createRequire(join(process.cwd(), "package.json")), require]) {
    // By folder, since a package need not export its package.json.
    const manifestOf = (name: string): string | undefined =>
      from.resolve
        .paths(name)
        ?.map((folder) => join(folder, name, "package.json"))
        .find(existsSync);
    const manifest = manifestOf(framework);
    if (!manifest) continue;

    const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
    if (packages[0] !== `${framework}@${Number.parseInt(version, 10)}`) {
      giveUp(`This adapter is for ${packages[0]}, and ${manifest} has version ${version}.`, packages);
    }
    const missing = others.filter((name) => !manifestOf(name));
    if (missing.length > 0) giveUp(`This adapter needs ${missing.join(", ")} too.`, packages);
    return { version, load: from };
  }
  return giveUp(`This adapter checks your own copy of ${framework}, and ${process.cwd()} has none.`, packages);
}
