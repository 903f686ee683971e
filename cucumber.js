// For `npx cucumber-js` in a checkout, as a user would write it. It runs what `npm run build` last compiled.
const { configuration } = require("dispatch-tck/cucumber");

const { DISPATCH_TCK_ADAPTER, DISPATCH_TCK_PROFILE, DISPATCH_TCK_SETUP } = process.env;

module.exports = {
  default: configuration({
    adapter: DISPATCH_TCK_ADAPTER || undefined,
    profile: DISPATCH_TCK_PROFILE || undefined,
    setup: DISPATCH_TCK_SETUP || undefined,
  }),
};
