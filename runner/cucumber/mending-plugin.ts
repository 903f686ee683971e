// Has cucumber-js mend the slips in steps that `run` mends, so that both take the same steps.
import type { Plugin } from "@cucumber/cucumber/api";
import { closeLibrary } from "../../steps/library";
import { withMendedSteps } from "../specification/step-slips";

const plugin: Plugin = {
  type: "plugin",
  coordinator({ transform }) {
    transform("pickles:filter", (found) => {
      // By now cucumber-js has loaded the user's steps too, and a line that is one of those must stay as it is.
      closeLibrary();
      return found.map((one) => ({ ...one, pickle: withMendedSteps(one.pickle) }));
    });
  },
};

export default plugin;
