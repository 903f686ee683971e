import type * as library from "../../../reference-impl";
import type { Translation } from "../translation";

type Conditions = Pick<library.Route, "methods" | "params" | "headers" | "consumes" | "produces">;

const conditionsOf = ({ methods, params, headers, consumes, produces }: Conditions): Conditions => ({
  methods,
  params,
  headers,
  consumes,
  produces,
});

export default {
  route: (_stage, described) => conditionsOf(described),
  controller: (_stage, described) => (described ? conditionsOf(described) : {}),
} satisfies Translation<"conditions">;
