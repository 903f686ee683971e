import assert from "node:assert/strict";
import { assertExit, Project } from "../support/project";

const FEATURE = `Feature: Names of errors
  @MY-1.1
  Scenario Outline: <name> is caught
    Given a handler "orders" for GET /orders that throws "<thrown>"
    And an exception handler "apology" that catches "<name>", and returns a 410 entity
    When the client sends GET /orders
    Then the status is 410

    Examples:
      | case      | thrown       | name         |
      | hyphen    | out-of-stock | out-of-stock |
      | inherited | constructor  | constructor  |
      | kind      | OutOfStock   | read-only    |
      | one-word  | OutOfStock   | other        |
`;

/** A user's error may have any name but that of a built-in kind. No framework here raises these two kinds. */
export async function assertErrorNamesWork(adapter) {
  const project = new Project({ "my.feature": FEATURE });
  assertExit(await project.run("my.feature", "--adapter", adapter), 0);
  assert.deepEqual(Object.values(project.verdicts()), ["passed", "passed", "unsupported", "unsupported"]);
}
