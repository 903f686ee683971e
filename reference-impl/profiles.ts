/** Everything that differs between the versions of Spring, and of the Servlet API beneath them. */
export interface Behaviour {
  /** A plain servlet knows PATCH (Servlet 6.1). */
  servletKnowsPatch: boolean;
  /** The dispatch to an error page is a GET, whatever the client sent (Servlet 6.1). */
  dispatchesErrorsAsGet: boolean;
  /** A header that was set can be removed again (Servlet 6.1). */
  removesHeaders: boolean;
  /** PATCH can't be taken over, where before it was intercepted and a takeover never saw it. */
  sealsPatch: boolean;
  knowsQuery: boolean;
  echoesTraceOnErrorDispatch: boolean;
  /** The dispatcher finds the adapter before the interceptors run, and asks it for the modification time. */
  asksLastModified: boolean;
  hasThemes: boolean;
  /** Patterns are parsed path patterns unless a mapping says otherwise; if not, Ant patterns. */
  parsesPathPatterns: boolean;
  allowsLeadingCatchAll: boolean;
  matchesTrailingSlash: boolean;
  /** Conditions on a controller are enough to mark it as one. */
  conditionsMarkController: boolean;
  ranksQualityAboveSpecificity: boolean;
  comparesConsumedParameters: boolean;
  bindsHeadersToObjects: boolean;
  /** A handler's own destruction callbacks run as soon as it has been invoked; if not, never. */
  completesHandlerScope: boolean;
  ignoresDefaultModelOnRedirect: boolean;
  offersUnmappedToResolvers: boolean;
  dropsOutputBeforeResolvers: boolean;
  refusesUnconfiguredPreflight: boolean;
  decidesPreflightFirst: boolean;
  /** A preflight that matches several routes is let through if any has a CORS policy; if not, only if all have. */
  trustsAnyPreflightMatch: boolean;
  resolvesUploadTooLarge: boolean;
  cleansUploadsAfterAsync: boolean;
  /** A 406, or a 415 for a malformed Content-Type, says in Accept what would have done. */
  listsTypesOnEveryMismatch: boolean;
  /** A body that an included handler returns commits the whole response, as an entity always does. */
  flushesIncludedBodies: boolean;
  announcesValidatorsOn412: boolean;
  /** If-Match counts, `*` matches for unsafe methods, and any If-None-Match rules the date out. */
  checksEntityTagsFully: boolean;
}

const SPRING_5_3: Behaviour = {
  servletKnowsPatch: false,
  dispatchesErrorsAsGet: false,
  removesHeaders: false,
  sealsPatch: false,
  knowsQuery: false,
  echoesTraceOnErrorDispatch: true,
  asksLastModified: true,
  hasThemes: true,
  parsesPathPatterns: false,
  allowsLeadingCatchAll: false,
  matchesTrailingSlash: true,
  conditionsMarkController: true,
  ranksQualityAboveSpecificity: false,
  comparesConsumedParameters: false,
  bindsHeadersToObjects: false,
  completesHandlerScope: true,
  ignoresDefaultModelOnRedirect: false,
  offersUnmappedToResolvers: false,
  dropsOutputBeforeResolvers: false,
  refusesUnconfiguredPreflight: true,
  decidesPreflightFirst: false,
  trustsAnyPreflightMatch: true,
  resolvesUploadTooLarge: false,
  cleansUploadsAfterAsync: false,
  listsTypesOnEveryMismatch: false,
  flushesIncludedBodies: true,
  announcesValidatorsOn412: true,
  checksEntityTagsFully: false,
};

const SPRING_6_2: Behaviour = {
  ...SPRING_5_3,
  echoesTraceOnErrorDispatch: false,
  parsesPathPatterns: true,
  allowsLeadingCatchAll: true,
  matchesTrailingSlash: false,
  conditionsMarkController: false,
  ranksQualityAboveSpecificity: true,
  comparesConsumedParameters: true,
  bindsHeadersToObjects: true,
  completesHandlerScope: false,
  ignoresDefaultModelOnRedirect: true,
  offersUnmappedToResolvers: true,
  dropsOutputBeforeResolvers: true,
  decidesPreflightFirst: true,
  resolvesUploadTooLarge: true,
  cleansUploadsAfterAsync: true,
  listsTypesOnEveryMismatch: true,
  announcesValidatorsOn412: false,
  checksEntityTagsFully: true,
};

const SPRING_7_0: Behaviour = {
  ...SPRING_6_2,
  servletKnowsPatch: true,
  dispatchesErrorsAsGet: true,
  removesHeaders: true,
  asksLastModified: false,
  hasThemes: false,
  flushesIncludedBodies: false,
  refusesUnconfiguredPreflight: false,
  trustsAnyPreflightMatch: false,
};

const SPRING_7_1: Behaviour = { ...SPRING_7_0, sealsPatch: true, knowsQuery: true };

export const BEHAVIOURS = {
  "spring-5.3": SPRING_5_3,
  "spring-6.2": SPRING_6_2,
  "spring-7.0": SPRING_7_0,
  "spring-7.1": SPRING_7_1,
} as const;

export type ProfileName = keyof typeof BEHAVIOURS;

export const behaviourOf = (profile: ProfileName = "spring-6.2"): Behaviour => BEHAVIOURS[profile];
