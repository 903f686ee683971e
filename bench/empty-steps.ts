import { defineStep } from "@cucumber/cucumber";

// What Cucumber alone costs: every step matches one of these, and does nothing. A colon announces a table.
defineStep(/[^:]$/, () => {});
defineStep(/:$/, (_table: unknown) => {});
