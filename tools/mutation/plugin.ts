import { exclusions } from "./exclusions";
import { FeatureRunner } from "./feature-runner";

export const strykerPlugins = [
  {
    kind: "TestRunner",
    name: "features",
    factory: () => new FeatureRunner(require("@stryker-mutator/api/test-runner")),
  },
  { kind: "Ignore", name: "unobservable", value: exclusions },
];
