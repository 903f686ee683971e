import { capabilityRoots } from "../protocol/capability-roots";
import type { ConceptName } from "../protocol/definition/assembly";

export interface CapabilityGroup {
  name: string;
  about: string;
}

interface GroupWithMembers extends CapabilityGroup {
  concepts: ConceptName[];
  /** Capabilities of no concept, or that a reader looks for here and not with their concept. */
  also?: string[];
}

const GROUPS: GroupWithMembers[] = [
  {
    name: "Routing",
    about: "Handlers, controllers and functional routes, found by method and path",
    concepts: ["handlers", "controllers", "functionalRoutes"],
    also: ["handlers.methods", "controllers.methods", "patterns.variable", "observe.pathVariables"],
  },
  {
    name: "Arguments",
    about: "What a handler reads from the request, converted and validated",
    concepts: ["arguments", "binders", "valueConverters", "requests", "validation"],
  },
  {
    name: "Responses",
    about: "What a handler returns, or writes to the response",
    concepts: ["returnValues", "responses", "files", "cookies"],
    also: ["handlers.responseStatus"],
  },
  {
    name: "JSON and converters",
    about: "Reading and writing bodies, in the media type that the client asks for",
    concepts: ["converters", "json", "negotiation", "bodyAdvice"],
  },
  {
    name: "Methods",
    about: "Switches for OPTIONS, TRACE and the methods that are supported",
    concepts: [],
    also: [
      "settings.dispatchOptionsRequest",
      "settings.dispatchTraceRequest",
      "settings.allowTrace",
      "settings.supportedMethods",
    ],
  },
  {
    name: "Patterns and conditions",
    about: "Wildcards, parameters, headers, media types and versions that choose among handlers",
    concepts: ["conditions", "apiVersions", "pathPrefixes"],
    also: ["patterns", "settings.parsePathPatterns"],
  },
  {
    name: "Interceptors",
    about: "Code that runs before and after a handler",
    concepts: ["interceptors", "aspects"],
  },
  {
    name: "Errors",
    about: "Throwing, and the exception handlers, resolvers and error pages that answer",
    concepts: [
      "errors",
      "exceptionHandlers",
      "exceptionResolvers",
      "problems",
      "standardAdvice",
      "limitedAdvice",
      "errorPages",
      "errorAnswers",
    ],
    also: ["trace.error", "settings.throwExceptionIfNoHandlerFound"],
  },
  {
    name: "Views and models",
    about: "Models, and the views that render them or redirect",
    concepts: ["views", "viewControllers", "builtUrls", "models"],
    also: ["viewNames", "do.setAttribute.scope.model", "do.setAttribute.scope.redirect"],
  },
  {
    name: "Caching and static files",
    about: "Conditional requests, Cache-Control and folders of files",
    concepts: ["freshness", "resources"],
  },
  { name: "CORS", about: "Which cross-origin requests are allowed", concepts: ["cors"] },
  { name: "Uploads", about: "Parsing multipart requests, and cleaning up after them", concepts: ["uploads"] },
  {
    name: "Filters, security and servlets",
    about: "What the container runs around the dispatcher, or beside it",
    concepts: ["filters", "standardFilters", "bodyCaches", "security", "servlets", "compression"],
    also: ["underContextPath", "contextPath"],
  },
  {
    name: "Request context and events",
    about: "Attributes, the current request, and what is published or logged about it",
    concepts: ["attributes", "contexts", "listeners"],
    also: ["trace.request"],
  },
  {
    name: "Sessions and flash",
    about: "What is kept from one request to the next",
    concepts: ["sessions", "flash"],
    also: [
      "controllers.sessionAttributes",
      "do.completeSession",
      "do.removeAttribute.scope.session",
      ...["session", "flash", "inputFlash", "outputFlash"].map((scope) => `do.setAttribute.scope.${scope}`),
    ],
  },
  { name: "Locales and themes", about: "The language and the look of a request", concepts: ["locales", "themes"] },
  {
    name: "Includes and forwards",
    about: "A request that is dispatched again",
    concepts: ["nesting"],
    also: ["trace.dispatch", "viewNames.forward"],
  },
  {
    name: "Async and streams",
    about: "Tasks, deferred results, and bodies that are sent piece by piece",
    concepts: ["asyncWork", "streams", "signals"],
  },
  {
    name: "Start-up and strategies",
    about: "How the dispatcher is set up, and mappings and handler adapters of one's own",
    concepts: ["dispatchers", "bootSwitches", "registries", "mappings", "remapping", "handlerAdapters"],
    also: ["refusals", "handlers.kind", "handlers.mapping", "handlers.create"],
  },
  {
    name: "JVM",
    about: "Details that mean something only on the JVM",
    concepts: ["reactiveValues", "compiledControllers", "xml"],
    also: ["jvm"],
  },
];

/** The groups in which people are shown capabilities, in the order in which one would build a dispatcher. */
export const CAPABILITY_GROUPS: CapabilityGroup[] = GROUPS.map(({ name, about }) => ({ name, about }));

const UNKNOWN: CapabilityGroup = { name: "Other", about: "Capabilities that this version of the kit does not know" };

// The later entry wins, so `also` takes a capability away from its concept's group.
const NAME_BY_ROOT = new Map([
  ...GROUPS.flatMap(({ name, concepts }) => concepts.flatMap(capabilityRoots).map((root) => [root, name] as const)),
  ...GROUPS.flatMap(({ name, also = [] }) => also.map((root) => [root, name] as const)),
]);

/** The group of the capability itself, or else of the nearest one above it: `cors.maxAge` lies with `cors`. */
export function groupOf(capability: string): CapabilityGroup {
  const group = CAPABILITY_GROUPS.find(({ name }) => name === NAME_BY_ROOT.get(capability));
  const dot = capability.lastIndexOf(".");
  return group ?? (dot < 0 ? UNKNOWN : groupOf(capability.slice(0, dot)));
}
