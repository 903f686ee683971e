import { phrases } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";

const nested = (depth: number): string => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

export default phrases({
  results: { "the decimal {string}": (digits) => ({ do: "decimal", digits }) },
  steps({ When }) {
    When(
      "{client} sends {method} {path} with data that is nested {int} deep",
      UNTIMED,
      means("Sends that many JSON objects, one inside the other.", (scenario, client, method, path, depth) =>
        scenario.send(client, { method, path, headers: [["Content-Type", "application/json"]], body: nested(depth) }),
      ),
    );
  },
});
