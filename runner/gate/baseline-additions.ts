// Which additions a baseline is for. A starter stays the same one in another version, folder or system.
import { basename, isAbsolute, relative, resolve } from "node:path";
import { listSome, oneLine, type Results, visible } from "../../reporters";
import { placesOf } from "../adapters/team-additions";
import { NoVerdictError } from "../ending/exit";
import type { Baseline } from "./baseline-format";

export type RecordedAdditions = NonNullable<Results["additions"]>;

const FLAGS = ["with", "import"] as const;
const COORDINATES = /^[\w.-]+:([\w.-]+)(?::[^/]*)?$/;

/** From the working folder, or only its own name if it lies outside. */
function fromHere(place: string): string {
  const path = relative(process.cwd(), resolve(place));
  const isOutside = isAbsolute(path) || /^\.\.($|[\\/])/.test(path);
  return (isOutside ? basename(resolve(place)) : path).replaceAll("\\", "/") || ".";
}

function namesOf(typed: string): string[] {
  const places = placesOf(typed);
  const pom = places.find((place) => /\.(xml|pom)$/i.test(place));
  return places.length === 0 ? [typed] : (pom ? [pom] : places).map(fromHere);
}

/** A run's additions as a baseline has them: with no path of this machine, and nothing that would end a line. */
export function asRecorded(additions?: RecordedAdditions): RecordedAdditions {
  const storable = (name: string): string => visible(oneLine(name)).replaceAll("#", "%23");
  return {
    with: [...new Set(additions?.with.flatMap(namesOf))].map(storable),
    import: [...new Set(additions?.import)],
  };
}

function identityOf(name: string): string {
  const own = COORDINATES.exec(name)?.[1] ?? name.replace(/[\\/]+$/, "").replace(/.*[\\/]/, "");
  if (/\.(properties|ya?ml)$/i.test(own)) return own.toLowerCase();
  return own.replace(/\.jar$/i, "").replace(/[-_]v?\d+(\.\d.*|-.*)?$/, "");
}

/** Those of `some` that `others` lack, each after its flag. */
export function lackedBy(others: RecordedAdditions, some: RecordedAdditions): string[] {
  return FLAGS.flatMap((flag) => {
    const left = others[flag].map(identityOf);
    return some[flag].flatMap((name) => {
      const index = left.indexOf(identityOf(name));
      if (index < 0) return `--${flag} ${name}`;
      left.splice(index, 1);
      return [];
    });
  });
}

/** Without one of them the gate would not look at it, and an update would drop its failures. */
export function requireAdditions(path: string, baseline: Baseline | undefined, run: RecordedAdditions): void {
  const missing = baseline ? lackedBy(run, baseline.additions) : [];
  if (missing.length === 0) return;
  throw new NoVerdictError(
    `${path} is for a run with ${listSome(missing, " ")}, which this run lacks. Add that to the command. If an addition is gone or renamed, take its "with:" or "import:" line out of the file.`,
  );
}
