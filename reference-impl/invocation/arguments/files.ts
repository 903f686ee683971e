import type { Request, UploadedFile } from "../../container";
import type { Argument, Setup } from "../../contracts";
import { mismatch } from "../conversion/conversion";

/** Empty if the request is no upload. With a lazy resolver, this is where a broken one fails. */
export async function filesByName(request: Request): Promise<Map<string, UploadedFile[]>> {
  const byName = new Map<string, UploadedFile[]>();
  for (const file of (await request.state.uploads?.parts())?.files ?? []) {
    const earlier = byName.get(file.field);
    if (earlier) earlier.push(file);
    else byName.set(file.field, [file]);
  }
  return byName;
}

/** The files of one name, as a value of the declared type. */
export function asDeclared(files: UploadedFile[], declared: Argument, setup: Setup): unknown {
  if (declared.type === "files") return files;
  if (declared.type === "file") return files[0];
  throw mismatch(declared, setup);
}
