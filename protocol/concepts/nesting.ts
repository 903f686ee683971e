import { flag, path } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action(
      "include",
      "Has the framework dispatch the request to a path in the application, with no new HTTP request, and adds that output to the body. The script goes on.",
      { path },
    ),
    action(
      "forward",
      "Has the framework dispatch the request to a path in the application, which answers in its place. It is no redirect, and the script goes on.",
      { path },
    ),
  ],
  settings: {
    cleanupAfterInclude: flag("Request attributes are restored after an include."),
  },
} satisfies Concept;
