import { name } from "../definition/basics";
import { action, type Concept, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    localeResolvers: component(
      "Answers `locale` until `changeLocale` stores another in the session. Its well-known name is `localeResolver`.",
      { ...registered, locale: name },
    ),
  },
  effects: [
    action("changeLocale", "Tells the request's locale resolver to use `locale` from now on.", { locale: name }),
  ],
  observations: {
    locale: "The locale bound to the current task, as a language tag.",
  },
} satisfies Concept;
