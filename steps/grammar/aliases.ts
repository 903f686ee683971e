/**
 * Released wordings, which users' features may have, and what each stands for. The docs list only the latter. The two
 * have the same parameters, in the same order.
 */
const ALIASES: Record<string, Record<string, string>> = {
  component: {
    "method adapter": "built-in method adapter",
    "simple-controller adapter": "built-in simple-controller adapter",
    "request-handler adapter": "built-in request-handler adapter",
    "servlet adapter": "built-in servlet adapter",
    "exception-handler resolver": "built-in exception-handler resolver",
    "declared-status resolver": "built-in declared-status resolver",
    "standard-error resolver": "built-in standard-error resolver",
  },
  trait: {
    "has no known modification time": "was last modified at an unknown time",
    "is fatal": "is a fatal error",
    "is registered by the next refresh": "is in the refreshed registry",
    "carries the view {string}": "has the view {string}",
    "resolves uploads with {string}": "has the multipart resolver {string}",
  },
  observation: {
    "who published the event": `the event's "source"`,
  },
};

export const aliasesOf = (parameterName: string): [string, string][] => Object.entries(ALIASES[parameterName] ?? {});
