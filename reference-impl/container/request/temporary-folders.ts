import { mkdtempSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

const inUse = new Set<string>();

function removeAll(): void {
  for (const folder of inUse) rmSync(folder, { recursive: true, force: true });
}

/** A folder for one request's uploads. It also goes if the process exits in the middle of that request. */
export function makeFolder(): string {
  // At once, so that no exit can come between making it and noting it.
  const folder = mkdtempSync(join(tmpdir(), "dispatch-upload-"));
  if (inUse.size === 0) process.on("exit", removeAll);
  inUse.add(folder);
  return folder;
}

export async function removeFolder(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  inUse.delete(folder);
  if (inUse.size === 0) process.off("exit", removeAll);
}
