import { phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { cellList, readRow, yesOrNo } from "../grammar/tables";

const ROWS = {
  origins: cellList,
  methods: cellList,
  headers: cellList,
  exposedHeaders: cellList,
  credentials: yesOrNo,
  maxAge: Number,
};

export default phrases({
  steps({ Given }) {
    Given(
      "{string} allows cross-origin requests with:",
      means(
        "A handler's own CORS configuration. Rows: any of `origins`, `methods`, `headers`, `exposedHeaders`, `credentials` and `maxAge`.",
        ({ draft }, name, table) => {
          draft.find(name).fields.cors = readRow(table.rowsHash(), ROWS);
        },
      ),
    );
    Given(
      "cross-origin requests to {path} are allowed with:",
      means("Global CORS configuration, with the same rows.", ({ draft }, path, table) =>
        draft.append("cors", { path, ...readRow(table.rowsHash(), ROWS) }),
      ),
    );
  },
});
