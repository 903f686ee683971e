import { expectThat, ScenarioError } from "../failures";
import { phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";
import { means, UNTIMED } from "../grammar/step";
import { cellList, pairsIn, readRow, yesOrNo } from "../grammar/tables";
import { corsObjection, requestHeader } from "../http/cors-check";
import type { Scenario } from "../scenario";

declare module "../grammar/values" {
  interface ParameterValues {
    outcome: boolean;
  }
}

wordFor("outcome", "How a check ends.", { passes: true, fails: false });

const ROWS = {
  origins: cellList,
  originPatterns: (cell: string) => cell.split(", "),
  methods: cellList,
  headers: cellList,
  exposedHeaders: cellList,
  credentials: yesOrNo,
  maxAge: Number,
};

function readPolicy(rows: Record<string, string>) {
  const { origin, ...policy } = readRow(rows, { ...ROWS, origin: String });
  return origin === undefined ? policy : { ...policy, origins: [origin] };
}

async function expectCorsCheck(scenario: Scenario, passes: boolean): Promise<void> {
  const { exchanges, response } = await scenario.app();
  const request = exchanges.find((exchange) => exchange.response === response)?.request;
  if (!request || requestHeader(request, "Origin") === undefined)
    throw new ScenarioError("A browser checks only the response to a cross-origin request. Send one with an Origin.");
  const objection = corsObjection(request, response);
  expectThat(passes === (objection === undefined), {
    message: "A browser's CORS check would end differently.",
    expected: passes ? "it passes" : "it fails",
    actual: objection === undefined ? "it passes" : `it fails: ${objection}`,
  });
}

export default phrases({
  steps({ Given, Then }) {
    Given(
      "{string} allows cross-origin requests with:",
      means(
        "The CORS configuration of a handler, a controller or a CORS filter. Rows: any of `origins`, `originPatterns`, `methods`, `headers`, `exposedHeaders`, `credentials` and `maxAge`. In place of `origins`, `origin` is a single entry, commas and all.",
        ({ draft }, name, table) => {
          draft.find(name).fields.cors = readPolicy(pairsIn(table));
        },
      ),
    );
    Given(
      "cross-origin requests to {path} are allowed with:",
      means("Global CORS configuration, with the same rows.", ({ draft }, path, table) =>
        draft.append("cors", { path, ...readPolicy(pairsIn(table)) }),
      ),
    );
    Then(
      "the response {outcome} a browser's CORS check",
      UNTIMED,
      means(
        "Judges the response as the Fetch standard does for a page that sends no credentials. The response to a preflight must also have a 2xx status, and allow the method and the headers that the preflight asks about.",
        expectCorsCheck,
      ),
    );
  },
});
