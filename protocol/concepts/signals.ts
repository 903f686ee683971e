import { name } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action(
      "wait",
      "Waits, and can't be interrupted, until `signal` is given or the application is deleted. Other requests and the kit's calls go on meanwhile.",
      {
        signal: name,
      },
    ),
  ],
} satisfies Concept;
