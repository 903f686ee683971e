import { allCapabilities, type Info } from "../../protocol";
import type { Results } from "../../reporters";
import { nearest } from "../specification/nearest";

/** What an adapter declares that this kit does not know. It may be made for a later kit, so this is no error. */
export function unknownCapabilities({ capabilities }: Info): Results["unknownCapabilities"] {
  const known = allCapabilities();
  const unknown = [...new Set(capabilities)].filter((name) => !known.has(name));
  if (unknown.length === 0) return undefined;
  return unknown.map((name) => ({ name, nearest: nearest(name, [...known.keys()]) ?? "" }));
}
