// An adapter translates; it never dispatches. README.md says how to grow this one.
import type { IncomingMessage, ServerResponse } from "node:http";
import { type PatternSyntax, serveFramework } from "dispatch-tck/adapter";
import { Router, type Variables } from "./framework";

/** What your framework gives to a handler. `request` must be the one that is being answered. */
interface Call {
  request: IncomingMessage;
  response: ServerResponse;
  variables: Variables;
}

/** How your framework spells `{name}`. */
const SYNTAX: PatternSyntax = { variable: (name) => `:${name}` };

serveFramework<Call>({
  name: "my-framework",
  version: "0.0.0",

  // What `createApp` translates. Each key of `actions` and `observations` is declared for you.
  capabilities: ["handlers", "handlers.methods", "patterns.variable", "do.body"],

  actions: {
    status({ code }, { response }) {
      response.statusCode = code;
    },
    header: ({ name, value }, { response }) => response.setHeader(name, value),
  },

  observations: {
    method: ({ request }) => request.method,
    pathVariables: ({ variables }) => variables,
  },

  // Called for each scenario. It builds an application, and gives its listener for node:http.
  // If your framework turns a Request into a Response, give `fetchListener(itsFunction)`.
  createApp(app) {
    const router = new Router();
    for (const handler of app.all("handlers")) {
      for (const path of app.rewrite(handler.paths, SYNTAX)) {
        router.add(handler.methods, path, async (request, response, variables) => {
          const returned = await app.run(handler, "handle", { request, response, variables });
          response.end(returned?.do === "body" ? returned.text : undefined);
        });
      }
    }
    return (request, response) => router.handle(request, response);
  },
});
