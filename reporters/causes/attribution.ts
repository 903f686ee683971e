// What --attribute found, as the title of a cause. Baselines store these titles, and know them by their start.
import type { Culprit, ScenarioResult, WhyUnknown } from "../results";
import { portableName } from "../subject";
import { oneLine, visible } from "../text";

const CAUSED_BY = "Caused by ";
const PLAIN_BOOT = "Plain Boot fails this too";

const UNKNOWN: Record<WhyUnknown, string> = {
  unsteady: "No cause was found, as the verdict changes from one try to the next",
  inseparable: "No cause was found, as Boot can't be judged with only some of the additions",
  "plain-unjudged": "No cause was found, as plain Boot could not be judged",
};

function describeCulprit({ name, addition, file, line }: Culprit): string {
  if (addition === undefined) return portableName(name);
  const place = `${portableName(file ?? addition)}${line === undefined ? "" : `:${line}`}`;
  return `${name} (${place}${file ? ` in ${portableName(addition)}` : ""})`;
}

/** Undefined for a scenario whose cause was not looked for. */
export function attributionOf({ causes, causeUnknown }: ScenarioResult): string | undefined {
  if (!causes) return causeUnknown && UNKNOWN[causeUnknown];
  if (causes.length === 0) return PLAIN_BOOT;
  const sets = causes.map((set) => set.map(describeCulprit).join(" together with "));
  return visible(oneLine(CAUSED_BY + sets.join(", and also by ")));
}

export const isAttribution = (text: string): boolean =>
  text.startsWith(CAUSED_BY) || text === PLAIN_BOOT || Object.values(UNKNOWN).includes(text);
