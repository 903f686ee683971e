import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ComponentOf } from "./definition";

const onDisk = new Set<StaticFiles>();

function removeAll(): void {
  for (const files of onDisk) files.remove();
}

/** The static folders of one application, on disk for as long as it and its process live. */
export class StaticFiles {
  private readonly roots: string[] = [];

  write({ files, lastModified }: Pick<ComponentOf<"resources">, "files" | "lastModified">): string {
    const root = mkdtempSync(join(tmpdir(), "dispatch-tck-files-"));
    this.roots.push(root);
    if (onDisk.size === 0) process.on("exit", removeAll);
    onDisk.add(this);
    // One level down, since a file may lie beside the folder.
    const folder = join(root, "public");
    for (const [name, content] of Object.entries(files)) {
      const file = join(folder, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      if (lastModified !== undefined) utimesSync(file, new Date(lastModified), new Date(lastModified));
    }
    return folder;
  }

  remove(): void {
    for (const root of this.roots.splice(0)) rmSync(root, { recursive: true, force: true });
    onDisk.delete(this);
    if (onDisk.size === 0) process.off("exit", removeAll);
  }
}
