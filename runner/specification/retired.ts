// An id that proves false runs no more, and is never given to another scenario. Users' baselines and scripts may
// still name it, and get a note.
import { printable } from "../../reporters";
import { IdIndex } from "./ids";

const ONLY_THE_ADAPTER = "Spring evaluates such a default, and only the kit's adapter for it does not.";

export const RETIRED = new Map([
  ["ARG-16.3[placeholder]", { release: "0.3", why: ONLY_THE_ADAPTER }],
  ["ARG-16.3[expression]", { release: "0.3", why: ONLY_THE_ADAPTER }],
]);

const index = new IdIndex([...RETIRED.keys()].map((id) => ({ id })));

/** The retired id that was meant, if one was. */
export const retiredId = (typed: string): string | undefined => index.scenario(index.resolve(typed))?.id;

export function noteRetired(ids: string[], advice: string): void {
  for (const [id, { release, why }] of RETIRED) {
    if (ids.includes(id))
      console.error(printable(`note: ${id} is retired since ${release}, and runs no more. ${why} ${advice}`));
  }
}
