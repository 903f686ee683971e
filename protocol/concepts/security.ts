import { z } from "zod";
import { choice, flag, name, optional, path } from "../definition/basics";
import { action, type Concept, component } from "../definition/concept";

export default {
  components: {
    securityChains: component(
      "The framework's security filter, ahead of `filters`. It knows the user whom the header `X-User` names, through a filter that runs once for each request. It sends the error 401 to anyone else, and 403 to a user whom it refuses. It has no sessions, logins, CSRF tokens or headers of its own. Answer 501 to more than one.",
      {
        name,
        open: optional(z.array(path), "Patterns of the paths that need no user."),
        barred: optional(z.array(path), "Patterns of the paths that it refuses to everyone, even if they are open."),
        openDispatches: optional(
          z.array(
            choice({ forward: "A forward.", async: "The async dispatch.", error: "The dispatch to an error page." }),
          ),
          "Dispatches that it lets through, whatever their path.",
        ),
        keepsUser: flag("The user is saved on the request, for its later dispatches."),
        noEntryPoint: flag("It has no way to ask who the client is, and sends 403 in place of 401."),
        decidesCors: flag("It first applies the CORS configuration that the dispatcher has for the request."),
      },
    ),
  },
  patternFields: ["securityChains.open", "securityChains.barred"],
  effects: [action("denyAccess", "Throws the error `access-denied`. The definition has a security chain.", {})],
  errorKinds: { "access-denied": "A check of the application's own refused the user." },
} satisfies Concept;
