import type { Behaviour, ProfileName } from "../contracts";

// One table of all that differs between versions. Each version lists only what it changed.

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
  joinsParsedWithinPrefix: false,
  refusesSloppyParameters: false,
  splitsOriginLists: false,
  readsOriginAsUri: false,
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
  addsEntityHeaders: true,
  recognisesLostClients: false,
  answersLostClients: false,
  announcesValidatorsOn412: true,
  checksEntityTagsFully: false,
};

const SPRING_6_2: Behaviour = {
  ...SPRING_5_3,
  echoesTraceOnErrorDispatch: false,
  parsesPathPatterns: true,
  allowsLeadingCatchAll: true,
  matchesTrailingSlash: false,
  joinsParsedWithinPrefix: true,
  splitsOriginLists: true,
  readsOriginAsUri: true,
  conditionsMarkController: false,
  ranksQualityAboveSpecificity: true,
  comparesConsumedParameters: true,
  bindsHeadersToObjects: true,
  completesHandlerScope: false,
  ignoresDefaultModelOnRedirect: true,
  offersUnmappedToResolvers: true,
  dropsOutputBeforeResolvers: true,
  recognisesLostClients: true,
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
  addsEntityHeaders: false,
  refusesUnconfiguredPreflight: false,
  trustsAnyPreflightMatch: false,
};

const SPRING_7_1: Behaviour = { ...SPRING_7_0, sealsPatch: true, knowsQuery: true, answersLostClients: true, refusesSloppyParameters: true };

export const BEHAVIOURS: Readonly<Record<ProfileName, Behaviour>> = {
  "spring-5.3": SPRING_5_3,
  "spring-6.2": SPRING_6_2,
  "spring-7.0": SPRING_7_0,
  "spring-7.1": SPRING_7_1,
};

export const behaviourOf = (profile: ProfileName = "spring-6.2"): Behaviour => BEHAVIOURS[profile];
