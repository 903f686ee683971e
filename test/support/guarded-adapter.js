// The reference behind a login, which shows what it is sent wherever it can: node guarded-adapter.js [login].
// It takes the Authorization that WANTED has, and with "login" sends strangers to a form.
const { referenceAdapter } = require("../../dist/adapters/reference/adapter");
const { createAdapterServer, requestedProfile, requestedSetup } = require("../../dist/protocol");

const reference = referenceAdapter(requestedProfile(), requestedSetup());

function createApp(definition, recorder, contextPath) {
  const app = reference.createApp(definition, recorder, contextPath);
  async function handle(request, response) {
    const { authorization = "", cookie = "" } = request.headers;
    console.log(JSON.stringify(request.headers));
    if (authorization !== process.env.WANTED && authorization !== "Bearer own")
      return void response.writeHead(process.argv[2] ? 302 : 401, { location: "/login" }).end(authorization);
    response.setHeader("x-seen", encodeURIComponent(`${authorization} ${cookie}`));
    if (process.env.BLABS) response.writeHead(418, { "content-type": "text/plain" }).end(authorization);
    else await app.handle(request, response);
  }
  return { handle, close: () => app.close?.() };
}

createAdapterServer({ ...reference, name: "guarded", createApp })
  .prependListener("request", ({ url, headers }) => {
    if (url.startsWith("/_tck/") && headers.authorization) process.exit(3);
  })
  .listen(process.env.PORT, "127.0.0.1");
