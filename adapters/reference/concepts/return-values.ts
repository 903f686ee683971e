import * as library from "../../../reference-impl";
import { callOf } from "../support";
import type { Translation } from "../translation";
import { echoed } from "./arguments";

/** A return value that means nothing to the library. */
class Receipt {}

const CLAIMS = {
  receipt: (value: unknown) => value instanceof Receipt,
  number: (value: unknown) => typeof value === "number",
  text: (value: unknown) => typeof value === "string",
};

export default {
  settings: (stage) => ({
    returnValueHandlers: stage.all("returnValueHandlers").map(({ name, supports, script = [] }) => ({
      supports: CLAIMS[supports],
      async handle(_value, invocation) {
        await stage.runWriting(callOf(name, invocation), "handleReturnValue", script);
        invocation.handled = true;
      },
    })),
  }),
  returns: {
    body: { value: ({ text }) => library.body(text) },
    data: { value: ({ fields }) => library.body(fields) },
    entity: { value: ({ status, headers = {}, text }) => library.entity({ status, headers, content: text }) },
    value: { value: ({ type }) => (type === "receipt" ? new Receipt() : 42) },
    echo: { value: ({ name }, call, stage) => library.body(echoed(stage, call, name)) },
    nothing: {},
  },
  wordFor: (value) => (value instanceof Receipt ? "receipt" : undefined),
} satisfies Translation<"returnValues">;
