import { name, optional } from "../definition/basics";
import { action, type Concept, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    localeResolvers: component(
      "Answers `locale` until `changeLocale` stores another in the session. Its well-known name is `localeResolver`.",
      {
        ...registered,
        locale: name,
        cookie: optional(name, "It keeps the locale in the cookie of this name, in place of the session."),
      },
    ),
  },
  fields: {
    interceptors: {
      localeParameter: optional(name, "It is the built-in interceptor that changes the locale to this parameter's."),
    },
  },
  effects: [
    action("changeLocale", "Tells the request's locale resolver to use `locale` from now on.", { locale: name }),
  ],
  observations: {
    locale: "The locale bound to the current task, as a language tag.",
  },
} satisfies Concept;
