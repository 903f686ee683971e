import { type Adapter, allCapabilities, type Profile, Refusal } from "../../protocol";
import { BEHAVIOURS, SetupError } from "../../reference-impl";
import { buildContainer } from "./container";
import { Stage } from "./stage";

// By the package's own name, which resolves alike from the sources and from dist/.
const { version }: { version: string } = require("dispatch-tck/package.json");

function capabilitiesOf(profile: Profile): string[] {
  const { asksLastModified, hasThemes } = BEHAVIOURS[profile];
  const lacking = [
    /^jvm$/,
    ...(asksLastModified ? [] : [/^handlers\.lastModified$/]),
    ...(hasThemes ? [] : [/^themeResolvers|^observe\.theme$/]),
  ];
  return [...allCapabilities().keys()].filter((name) => !lacking.some((pattern) => pattern.test(name)));
}

export const referenceAdapter = (profile: Profile): Adapter => ({
  name: "reference",
  version,
  profile,
  capabilities: capabilitiesOf(profile),
  createApp(definition, recorder, contextPath) {
    try {
      return { handle: buildContainer(new Stage(definition, recorder, profile), contextPath) };
    } catch (error) {
      throw error instanceof SetupError ? new Refusal(error.kind, error.message, error.components) : error;
    }
  },
});
