import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { KIT, Project } from "./project";

export const CUCUMBER = join(dirname(require.resolve("@cucumber/cucumber/package.json")), "bin", "cucumber.js");

const samples = [
  ...readFileSync(join(KIT, "docs", "cucumber.md"), "utf8").matchAll(/^```(?:js|gherkin)\n(.*?)^```/gms),
];

/** The files that the guide has its reader save. */
export const GUIDE = {
  "steps.cjs": samples[0][1],
  "features/orders.feature": samples[1][1],
  "cucumber.cjs": samples[2][1],
};

/** A project in which `dispatch-tck` is this checkout. */
export class ProjectWithKit extends Project {
  constructor(files) {
    super(files);
    mkdirSync(this.path("node_modules"), { recursive: true });
    symlinkSync(KIT, this.path("node_modules/dispatch-tck"));
  }

  cucumber = (...args) => this.spawn(process.execPath, [CUCUMBER, ...args]).finished;
}

/** A feature with a scenario for each entry, whose lines follow a request that is answered. */
export const afterARequest = (scenarios) =>
  [
    "Feature: Own",
    ...Object.entries(scenarios).flatMap(([name, lines]) => [
      `Scenario: ${name}`,
      'Given a handler "orders" for GET /orders that returns the body "3 orders"',
      "When the client sends GET /orders",
      ...[lines].flat(),
    ]),
  ].join("\n");
