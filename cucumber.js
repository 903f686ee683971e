// For a bare `npx cucumber-js`, and editors' Cucumber plug-ins. `dispatch-tck run` does not read this file.
require("ts-node/register");
const { requestedProfile, requestedSetup } = require("./protocol");
const { profileTagExpression } = require("./runner/specification/version-tags");

module.exports = {
  default: {
    requireModule: ["ts-node/register"],
    require: ["steps/index.ts", "runner/bare-cucumber.ts"],
    tags: profileTagExpression(requestedProfile(), requestedSetup()),
  },
};
