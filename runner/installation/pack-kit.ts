import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { temporaryScratch } from "../files/scratch";
import { KIT_ROOT } from "./kit";

/** Without its scripts: some versions of npm run `prepare` whatever they are told, and an installed kit can't build. */
function copyKit(folder: string): void {
  const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(join(KIT_ROOT, "package.json"), "utf8"));
  const roots = new Set<string>(manifest.files.map((pattern: string) => pattern.replace(/\/[^/]*\*.*/, "")));
  for (const root of [...roots, "LICENSE", "README.md"].filter((name) => existsSync(join(KIT_ROOT, name)))) {
    cpSync(join(KIT_ROOT, root), join(folder, root), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
}

/** This very kit as an npm tarball. With it, a starter installs anywhere, and keeps the version of its baseline. */
export function packKit(): { name: string; content: Buffer } {
  if (!existsSync(join(KIT_ROOT, "dist"))) throw new NoVerdictError(`The kit is not built. Run npm ci in ${KIT_ROOT}.`);
  const { folder, remove } = temporaryScratch("pack");
  try {
    copyKit(folder);
    // Through the shell, because on Windows npm is a batch file.
    const { status, stderr } = spawnSync("npm pack --loglevel error", { shell: true, cwd: folder, encoding: "utf8" });
    const name = readdirSync(folder).find((file) => file.endsWith(".tgz"));
    if (status !== 0 || !name) throw new NoVerdictError(`Packing the kit with npm failed:\n${stderr.trim()}`);
    return { name, content: readFileSync(join(folder, name)) };
  } finally {
    remove();
  }
}
