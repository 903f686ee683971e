import type { ContainerSwitches, Request } from "../container";
import type { MediaTypeSwitches } from "../http/media-type";
import type { OriginSwitches } from "../http/origins";
import type { PatternSwitches } from "../patterns";

export type ProfileName = "spring-5.3" | "spring-6.2" | "spring-7.0" | "spring-7.1";

/** Everything that differs between the versions of Spring, and of the Servlet API beneath them. */
export interface Behaviour extends ContainerSwitches, PatternSwitches, MediaTypeSwitches, OriginSwitches {
  /** A header that was set can be removed again (Servlet 6.1). */
  removesHeaders: boolean;
  /** PATCH can't be taken over, where before it was intercepted and a takeover never saw it. */
  sealsPatch: boolean;
  knowsQuery: boolean;
  echoesTraceOnErrorDispatch: boolean;
  /** The dispatcher finds the adapter before the interceptors run, and asks it for the modification time. */
  asksLastModified: boolean;
  hasThemes: boolean;
  /** Conditions on a controller are enough to mark it as one. */
  conditionsMarkController: boolean;
  comparesConsumedParameters: boolean;
  bindsHeadersToObjects: boolean;
  /** An argument of the type `headers` that does not say where it comes from is empty; if not, it fails. */
  makesUnmarkedHeaders: boolean;
  /** The container hands on a header's name as it was sent; if not, in lower case. */
  keepsHeaderNameCase: boolean;
  /** `name[]` stands in for a parameter `name` that is not sent. */
  readsBracketedParameters: boolean;
  /** A default stands in for a value that converts to nothing, as well as for an empty one. */
  defaultsBlankValues: boolean;
  /** A path variable that converts to nothing gives 400, not 500. */
  blamesClientForBlankVariable: boolean;
  /** A hexadecimal number may have a plus sign. */
  readsPlusBeforeHex: boolean;
  /** A locale may be written `de-CH` as well as `de_CH`. */
  readsLanguageTags: boolean;
  /** A form that is read as the body is rebuilt even if there is a query, which then becomes part of it. */
  rebuildsFormsWithQuery: boolean;
  /** A rebuilt form is in the charset that it was sent in; if not, in UTF-8. */
  keepsFormCharset: boolean;
  /** Body advice hears of an empty body with no Content-Type, even if no converter reads such a body. */
  advisesOnUntypedEmptyBody: boolean;
  readsFormsAsMaps: boolean;
  /** If not, whatever follows the first value of a body is ignored. */
  refusesTextAfterJson: boolean;
  /** JSON may not leave a field empty that can't be. If not, the field has its default. */
  refusesNullForPrimitives: boolean;
  /** If not, it may be nested 1000 deep. */
  limitsJsonTo500Levels: boolean;
  /** The fields of a type that is not immutable are written in the order of their names; if not, as declared. */
  sortsJsonMembers: boolean;
  /** A returned file is sent whole if If-Range names another version of it. If not, that header is ignored. */
  honoursIfRange: boolean;
  /** An argument that should have come from the session fails as `session-required`, not as an illegal state. */
  blamesSessionForMissingEntry: boolean;
  /** A handler's own destruction callbacks run as soon as it has been invoked; if not, never. */
  completesHandlerScope: boolean;
  ignoresDefaultModelOnRedirect: boolean;
  offersUnmappedToResolvers: boolean;
  dropsOutputBeforeResolvers: boolean;
  refusesUnconfiguredPreflight: boolean;
  /** One entry among the allowed origins can list several, with commas. */
  splitsOriginLists: boolean;
  decidesPreflightFirst: boolean;
  /** A preflight that matches several routes is let through if any has a CORS policy; if not, only if all have. */
  trustsAnyPreflightMatch: boolean;
  resolvesUploadTooLarge: boolean;
  cleansUploadsAfterAsync: boolean;
  /** A 406, or a 415 for a malformed Content-Type, says in Accept what would have done. */
  listsTypesOnEveryMismatch: boolean;
  /** A returned body commits the response even where no length ends it, as in an include. An entity's always does. */
  flushesIncludedBodies: boolean;
  /** An entity's headers join those of the same name on the response; if not, they replace them, except for Vary. */
  addsEntityHeaders: boolean;
  /** An error that says "Broken pipe" or the like counts as dealt with. */
  recognisesLostClients: boolean;
  /** Such an error is answered with 500, in case it was another server that went away. */
  answersLostClients: boolean;
  /** A space follows the colon of an event's field, so that a browser keeps one with which the value starts. */
  spacesEventFields: boolean;
  /** Behind a forwarded prefix, an error page is told the outer path. */
  forwardsErrorPath: boolean;
  /** The statuses 305, 419 and 420, which HTTP has given up, have names. */
  namesObsoleteStatuses: boolean;
  /** The time of an error ends in `+00:00`, and not in `Z`. */
  writesUtcAsOffset: boolean;
  hasProblemDetails: boolean;
  /** An exception handler can say what it produces, and is chosen by that. */
  negotiatesExceptionHandlers: boolean;
  /** A problem of no particular type says `about:blank`, and does not leave the member out. */
  namesBlankProblemType: boolean;
  /** A problem with no instance gets the request's path. */
  fillsInProblemInstance: boolean;
  /** Constraints on plain arguments and on return values are checked. */
  validatesMethods: boolean;
  /** A missing static file is an error, which advice is offered. If not, 404 is sent at once. */
  raisesMissingResource: boolean;
  /** In Boot, functional routes are asked before handler methods. */
  asksFunctionsFirst: boolean;
  /** Advice is offered the errors of a functional route. */
  advisesFunctions: boolean;
  /** A static file's 304 has the Cache-Control that its 200 has. */
  cachesUnmodifiedFiles: boolean;
  /** The cookie that keeps a locale has `SameSite=Lax`. */
  confinesLocaleCookie: boolean;
  /** The security filter judges forwards, includes, and the async and error dispatches, as it does a client's request. */
  authorisesEveryDispatch: boolean;
  /** What its firewall refuses is answered with 400; if not, it is an unresolved error. */
  answersFirewallRefusals: boolean;
  /** A filter that borrows the dispatcher's CORS policies answers preflights, and leaves other requests alone. */
  lendsCorsOnlyToPreflights: boolean;
  hasTrailingSlashFilter: boolean;
  /** That filter's redirect has the request's query. */
  keepsQueryInSlashRedirect: boolean;
  hasApiVersions: boolean;
  /** A date that does not have its declared format may still have that of ISO 8601. */
  fallsBackOnIsoDates: boolean;
}

/** That of the request's application. A container is given the whole table, though it knows only its own part. */
export const behaviourFor = ({ exchange }: Request): Behaviour => exchange.application.switches as Behaviour;
