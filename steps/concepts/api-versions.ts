import { phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { pairsIn, readRow } from "../grammar/tables";

const ROWS = { date: Date.parse, link: String, sunset: Date.parse, sunsetLink: String };

export default phrases({
  properties: { version: "version" },
  steps({ Given }) {
    Given(
      "the API version {string} is deprecated with:",
      means(
        "Rows: any of `date` and `sunset`, which are dates, and `link` and `sunsetLink`, which are URLs.",
        ({ draft }, version, table) => draft.append("deprecations", { version, ...readRow(pairsIn(table), ROWS) }),
      ),
    );
  },
});
