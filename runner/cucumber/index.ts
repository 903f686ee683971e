// `dispatch-tck/cucumber`: what a user needs for steps of their own, and to run the features with `cucumber-js`.
import { pathToFileURL } from "node:url";
import * as cucumber from "@cucumber/cucumber";
import type { IConfiguration } from "@cucumber/cucumber/api";
import { DEFAULT_PROFILE } from "../../protocol";
import type { DispatchWorld } from "../../steps/world";
import { modulePath } from "../installation/kit";
import { profileTagExpression } from "../specification/version-tags";
import { type ConfigurationOptions, PARAMETER_NAME, readOptions } from "./profile-options";

export type { TraceEvent } from "../../protocol";
export type { DispatchWorld, StepResponse } from "../../steps/world";
export type { ConfigurationOptions };

/** Write it with `function`: an arrow has no `this`. */
export type StepFunction = (this: DispatchWorld, ...values: never[]) => unknown;

/** Defines a step on the kit's own copy of Cucumber. */
export interface DefineStep {
  (phrase: string | RegExp, code: StepFunction): void;
  (phrase: string | RegExp, options: { timeout?: number }, code: StepFunction): void;
}

export const Given: DefineStep = cucumber.Given;
export const When: DefineStep = cucumber.When;
export const Then: DefineStep = cucumber.Then;

type ProfileKey = "requireModule" | "require" | "import" | "plugin" | "tags" | "worldParameters";

/** A profile for `cucumber.js`: the kit's steps, the hooks that start the adapter, and the tags of a Spring profile. */
export function configuration(options: ConfigurationOptions = {}): Pick<IConfiguration, ProfileKey> {
  const chosen = readOptions(options);
  return {
    requireModule: [modulePath("runner/cucumber/profile-support")],
    // These two are left to the user's own steps.
    require: [],
    import: [],
    plugin: [pathToFileURL(modulePath("runner/cucumber/mending-plugin")).href],
    tags: profileTagExpression(chosen.profile ?? DEFAULT_PROFILE, chosen.setup),
    worldParameters: { [PARAMETER_NAME]: chosen },
  };
}
