import { type Adapter, allCapabilities, type Profile, Refusal } from "../../protocol";
import { BEHAVIOURS, SetupError } from "../../reference-impl";
import { buildApplication } from "./application";
import { ScriptedStage } from "./stage";
import { TRANSLATIONS } from "./translations";

// By the package's own name, which resolves alike from the sources and from dist/.
const { version }: { version: string } = require("dispatch-tck/package.json");

function capabilitiesOf(profile: Profile): string[] {
  const lacking = ["jvm", ...TRANSLATIONS.flatMap(({ lacks }) => lacks?.(BEHAVIOURS[profile]) ?? [])];
  const isLacking = (name: string): boolean => lacking.some((whole) => `${name}.`.startsWith(`${whole}.`));
  return [...allCapabilities().keys()].filter((name) => !isLacking(name));
}

export const referenceAdapter = (profile: Profile): Adapter => ({
  name: "reference",
  version,
  profile,
  capabilities: capabilitiesOf(profile),
  createApp(definition, recorder, contextPath) {
    try {
      return { handle: buildApplication(new ScriptedStage(definition, recorder, profile), contextPath) };
    } catch (error) {
      throw error instanceof SetupError ? new Refusal(error.kind, error.message, error.components) : error;
    }
  },
});
