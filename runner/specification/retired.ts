// An id that proves false runs no more, and is never given to another scenario. Users' baselines and scripts may
// still name it, and get a note.
import { printable } from "../../reporters";
import { IdIndex } from "./ids";

interface Retired {
  id: string;
  /** Its title, which may have been pasted along with the id. */
  name: string;
  release: string;
  why: string;
}

const evaluatedDefault = (row: string, text: string): Retired => ({
  id: `ARG-16.3[${row}]`,
  name: `With the default "${text}", the query "size=5" gives "${text}"`,
  release: "0.3",
  why: "Spring evaluates such a default, and only the kit's adapter for it does not.",
});

const ALL = [evaluatedDefault("placeholder", `\${java.version}`), evaluatedDefault("expression", "#{6*7}")];
export const RETIRED = new Map(ALL.map((retired) => [retired.id, retired]));
const index = new IdIndex(ALL);

/** The retired scenario that was meant, if one was. */
export const retiredAs = (typed: string): Retired | undefined => index.scenario(index.resolve(typed));

export function noteRetired(ids: string[], advice: string): void {
  for (const [id, { release, why }] of RETIRED) {
    if (ids.includes(id))
      console.error(printable(`note: ${id} is retired since ${release}, and runs no more. ${why} ${advice}`));
  }
}
