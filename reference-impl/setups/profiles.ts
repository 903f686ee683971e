import { type Behaviour, misconfigured, type ProfileName } from "../contracts";

const PROFILES: ProfileName[] = ["spring-5.3", "spring-6.2", "spring-7.0", "spring-7.1"];

/** One table of all that differs between versions, with the version in which each switch changed. */
function switchesOf(profile: ProfileName): Behaviour {
  const since = (version: ProfileName): boolean => PROFILES.indexOf(profile) >= PROFILES.indexOf(version);
  const before = (version: ProfileName): boolean => !since(version);
  return {
    refusesUndecodablePaths: since("spring-6.2"),
    unescapesFileNames: since("spring-6.2"),
    readsFileNameInAnyCase: since("spring-6.2"),
    parsesPathPatterns: since("spring-6.2"),
    allowsLeadingCatchAll: since("spring-6.2"),
    joinsParsedWithinPrefix: since("spring-6.2"),
    splitsOriginLists: since("spring-6.2"),
    readsOriginAsUri: since("spring-6.2"),
    ranksQualityAboveSpecificity: since("spring-6.2"),
    comparesConsumedParameters: since("spring-6.2"),
    bindsHeadersToObjects: since("spring-6.2"),
    makesUnmarkedHeaders: since("spring-6.2"),
    readsBracketedParameters: since("spring-6.2"),
    defaultsBlankValues: since("spring-6.2"),
    blamesClientForBlankVariable: since("spring-6.2"),
    readsLanguageTags: since("spring-6.2"),
    keepsFormCharset: since("spring-6.2"),
    advisesOnUntypedEmptyBody: since("spring-6.2"),
    ignoresDefaultModelOnRedirect: since("spring-6.2"),
    offersUnmappedToResolvers: since("spring-6.2"),
    dropsOutputBeforeResolvers: since("spring-6.2"),
    decidesPreflightFirst: since("spring-6.2"),
    resolvesUploadTooLarge: since("spring-6.2"),
    callsManyPartsTooLarge: since("spring-6.2"),
    cleansUploadsAfterAsync: since("spring-6.2"),
    listsTypesOnEveryMismatch: since("spring-6.2"),
    recognisesLostClients: since("spring-6.2"),
    checksEntityTagsFully: since("spring-6.2"),
    hasProblemDetails: since("spring-6.2"),
    negotiatesExceptionHandlers: since("spring-6.2"),
    validatesMethods: since("spring-6.2"),
    forwardsErrorPath: since("spring-6.2"),
    raisesMissingResource: since("spring-6.2"),
    asksFunctionsFirst: since("spring-6.2"),
    advisesFunctions: since("spring-6.2"),
    cachesUnmodifiedFiles: since("spring-6.2"),
    confinesLocaleCookie: since("spring-6.2"),
    authorisesEveryDispatch: since("spring-6.2"),
    answersFirewallRefusals: since("spring-6.2"),
    hasTrailingSlashFilter: since("spring-6.2"),
    fallsBackOnIsoDates: since("spring-6.2"),
    echoesTraceOnErrorDispatch: before("spring-6.2"),
    matchesTrailingSlash: before("spring-6.2"),
    conditionsMarkController: before("spring-6.2"),
    rebuildsFormsWithQuery: before("spring-6.2"),
    blamesSessionForMissingEntry: before("spring-6.2"),
    completesHandlerScope: before("spring-6.2"),
    announcesValidatorsOn412: before("spring-6.2"),
    servletKnowsPatch: since("spring-7.0"),
    dispatchesErrorsAsGet: since("spring-7.0"),
    keepsCookieQuotes: since("spring-7.0"),
    refusesMalformedParameters: since("spring-7.0"),
    removesHeaders: since("spring-7.0"),
    refusesTextAfterJson: since("spring-7.0"),
    refusesNullForPrimitives: since("spring-7.0"),
    limitsJsonTo500Levels: since("spring-7.0"),
    sortsJsonMembers: since("spring-7.0"),
    keepsHeaderNameCase: since("spring-7.0"),
    keepsQueryInSlashRedirect: since("spring-7.0"),
    hasApiVersions: since("spring-7.0"),
    blamesLongTarget: before("spring-7.0"),
    asksLastModified: before("spring-7.0"),
    hasThemes: before("spring-7.0"),
    refusesUnconfiguredPreflight: before("spring-7.0"),
    trustsAnyPreflightMatch: before("spring-7.0"),
    flushesIncludedBodies: before("spring-7.0"),
    addsEntityHeaders: before("spring-7.0"),
    namesObsoleteStatuses: before("spring-7.0"),
    writesUtcAsOffset: before("spring-7.0"),
    namesBlankProblemType: before("spring-7.0"),
    sealsPatch: since("spring-7.1"),
    lendsCorsOnlyToPreflights: since("spring-7.1"),
    knowsQuery: since("spring-7.1"),
    refusesSloppyParameters: since("spring-7.1"),
    readsPlusBeforeHex: since("spring-7.1"),
    honoursIfRange: since("spring-7.1"),
    readsFormsAsMaps: since("spring-7.1"),
    spacesEventFields: since("spring-7.1"),
    answersLostClients: since("spring-7.1"),
    fillsInProblemInstance: before("spring-7.1"),
  };
}

/** For each profile, the switches that make it differ from the others. */
export const BEHAVIOURS = Object.fromEntries(PROFILES.map((name) => [name, switchesOf(name)])) as Readonly<
  Record<ProfileName, Behaviour>
>;

/** The profile that holds where none is named. */
export const DEFAULT_PROFILE: ProfileName = "spring-6.2";

export function behaviourOf(profile = DEFAULT_PROFILE): Behaviour {
  if (PROFILES.includes(profile)) return BEHAVIOURS[profile];
  throw misconfigured(`There is no profile "${profile}". Use one of ${PROFILES.join(", ")}.`);
}
