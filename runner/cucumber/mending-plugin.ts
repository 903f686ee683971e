// Has cucumber-js read features as `run` does: with the same slips mended, and the same tags.
import type { Plugin } from "@cucumber/cucumber/api";
import { closeLibrary, kitCodeOf } from "../../steps/library";
import { withMendedSteps } from "../specification/step-slips";
import { addedTagsListener } from "./added-tags";

const plugin: Plugin = {
  type: "plugin",
  coordinator({ on, transform, environment }) {
    on("message", addedTagsListener(environment.cwd));
    transform("pickles:filter", (found) => {
      // By now cucumber-js has loaded the user's steps too, and a line that is one of those must stay as it is.
      if (!closeLibrary().stepDefinitions.some(kitCodeOf))
        throw new Error("Your requireModule has replaced that of configuration(), with the kit's steps. Keep both.");
      return found.map((one) => ({ ...one, pickle: withMendedSteps(one.pickle) }));
    });
  },
};

export default plugin;
