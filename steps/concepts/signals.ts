import { phrases } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";

export default phrases({
  actions: { "waits for the signal {string}": (signal) => [{ do: "wait", signal }] },
  steps({ When }) {
    When(
      "the signal {string} is given",
      UNTIMED,
      means("Releases the scripts that wait for it.", async (scenario, name) => (await scenario.app()).signal(name)),
    );
  },
});
