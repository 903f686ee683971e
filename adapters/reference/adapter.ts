import { type Adapter, allCapabilities, DEFAULT_SETUP, type Profile, Refusal, type SetupName } from "../../protocol";
import { BEHAVIOURS, SetupError } from "../../reference-impl";
import { buildApplication } from "./application";
import { ScriptedStage } from "./stage";
import { TRANSLATIONS } from "./translations";

// By the package's own name, which resolves alike from the sources and from dist/.
const { version }: { version: string } = require("dispatch-tck/package.json");

function capabilitiesOf(profile: Profile, setup: SetupName): string[] {
  const lacking = ["jvm", ...TRANSLATIONS.flatMap(({ lacks }) => lacks?.(BEHAVIOURS[profile], setup) ?? [])];
  const isLacking = (name: string): boolean => lacking.some((whole) => `${name}.`.startsWith(`${whole}.`));
  return [...allCapabilities().keys()].filter((name) => !isLacking(name));
}

export const referenceAdapter = (profile: Profile, setup = DEFAULT_SETUP): Adapter => ({
  name: "reference",
  version,
  profile,
  setup,
  capabilities: capabilitiesOf(profile, setup),
  // So that a head that is too large meets the library's limit, and not that of node:http.
  maxHeaderSize: 2 * 1024 * 1024,
  createApp(definition, recorder, contextPath) {
    const stage = new ScriptedStage(definition, recorder, profile, setup);
    const close = (): void => {
      for (const cleanUp of stage.cleanUps) cleanUp();
    };
    try {
      return { handle: buildApplication(stage, contextPath), close };
    } catch (error) {
      close();
      throw error instanceof SetupError ? new Refusal(error.kind, error.message, error.components) : error;
    }
  },
});
