import { phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { cellList, readRow } from "../grammar/tables";
import { route } from "../grammar/words";
import { handlerOfKind } from "./handlers";

const COLUMNS = { params: cellList, headers: cellList, consumes: cellList, produces: cellList };

export default phrases({
  traits: {
    "takes only {methods}": (methods) => ({ methods }),
    "requires the parameter(s) {names}": (params) => ({ params }),
    "requires the header(s) {names}": (headers) => ({ headers }),
    "consumes {names}": (consumes) => ({ consumes }),
    "produces {names}": (produces) => ({ produces }),
  },
  steps({ Given }) {
    Given(
      "the handlers:",
      means(
        "Declares handler methods. Columns: `name`, `for` (a route), and any of `params`, `headers`, `consumes` and `produces`.",
        ({ draft }, table) => {
          for (const { name = "", for: at = "", ...conditions } of table.hashes()) {
            Object.assign(draft.declare(handlerOfKind(), name, route.parse(at)).fields, readRow(conditions, COLUMNS));
          }
        },
      ),
    );
  },
});
