import type { UpgradeNote } from "./note";

/** What the lines of Boot 4 bring. */
// biome-ignore format: a plain note takes one line
export const BOOT_4: UpgradeNote[] = [
  {
    release: "4.0", likelihood: "likely", ids: ["RET-8.1", "RET-8.2"],
    change: "An entity's header replaces one that the response already has, where it was added. Its `Set-Cookie` replaces the session's cookie.",
    remedy: { text: "Add a cookie with `HttpServletResponse.addCookie`, and give an entity's header its whole value.", shownBy: ["RET-13.3"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["BODY-8.3", "BODY-8.4", "BODY-8.5"],
    change: "With Jackson 3, text after a JSON value gives 400, and so does a primitive that is null or that a record's JSON leaves out.",
    exceptions: ["HttpMessageNotReadableException"],
    remedy: { text: "Switch off Jackson's checks for null primitives and for trailing text:", properties: ["spring.jackson.deserialization.fail-on-null-for-primitives=false", "spring.jackson.deserialization.fail-on-trailing-tokens=false"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["BODY-8.11"],
    change: "Jackson 3 writes the properties of a class with setters in alphabetical order.",
    remedy: { text: "Keep the order of the fields:", properties: ["spring.jackson.mapper.sort-properties-alphabetically=false"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["ARG-21", "ARG-23"],
    change: "With Tomcat 11, a broken escape or a nameless field in a query or form gives 400 when any parameter is read. It used to be dropped.",
    exceptions: ["InvalidParameterException"],
    remedy: { text: "Have the client escape its parameters. A handler that reads none is still served.", shownBy: ["ARG-21.5"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["ERR-4", "EVT-7"],
    change: "The dispatch to an error page is a GET, whatever the request's method.",
    remedy: { text: "Map an error page of your own to every method.", shownBy: ["ERR-4.13"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["ARG-20"],
    change: "The quotes around a cookie's value are part of it.",
    remedy: { text: "Set cookies without quotes, or strip them where you read the value.", shownBy: ["ARG-20.1[equals-sign]"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["CORS-4", "CORS-2"],
    change: "A preflight with no CORS configuration gets 200 and no CORS headers, in place of 403.",
    remedy: { text: "Have tests and monitors look for `Access-Control-Allow-Origin`, and not for 403. A browser refuses the request as before.", shownBy: ["CORS-4.5"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["COND-1", "COND-3", "COND-5", "COND-6", "COND-7", "COND-8", "COND-9"],
    change: "`LastModified` is gone: the dispatcher no longer asks a controller for its time.",
    remedy: { text: "Call `WebRequest.checkNotModified` in the handler.", shownBy: ["COND-10.1"] },
  },
  {
    release: "4.0", likelihood: "likely", ids: ["PROB-1"],
    change: "A problem detail of no particular type leaves out `type`, where it said `about:blank`.",
    remedy: { text: "Call `ProblemDetail.setType` with `about:blank`, where you make the problem or in a `ResponseBodyAdvice`.", triedAs: "WholeProblems" },
  },
  {
    release: "4.0", likelihood: "rare", ids: ["BOOT-1.14", "BOOT-1.15"],
    change: "The `timestamp` of an error's answer ends in `Z`, where it ended in `+00:00`.",
    remedy: { text: "Have Jackson 3 write the offset:", properties: ["spring.jackson.datatype.datetime.write-utc-as-offset=true"] },
  },
  { release: "4.0", likelihood: "rare", ids: ["LOC-4", "INIT-6", "CTX-8"], change: "Themes are gone." },
  { release: "4.0", likelihood: "rare", ids: ["MAP-5", "VIEW-10"], change: "The settings `throwExceptionIfNoHandlerFound` and `ignoreDefaultModelOnRedirect` are gone." },
  { release: "4.0", likelihood: "rare", ids: ["BODY-8.9"], change: "JSON may be nested 500 deep, where it was 1000." },
  { release: "4.0", likelihood: "rare", ids: ["PART-12"], change: "A broken upload gives 400, and one that is too large 413, as soon as a filter reads a parameter." },
  { release: "4.0", likelihood: "rare", ids: ["ARG-18"], change: "A header of two words, such as `Due-Date`, binds onto the field `dueDate`." },
  { release: "4.0", likelihood: "rare", ids: ["CORS-8"], change: "A preflight that matches several handlers is allowed outright only if all have CORS configuration." },
  { release: "4.0", likelihood: "rare", ids: ["COND-13"], change: "An entity's ETag wins over one that was set on the response before." },
  { release: "4.0", likelihood: "rare", ids: ["RET-8.4"], change: "An entity's headers go out even if its body can't be written." },
  { release: "4.0", likelihood: "rare", ids: ["ERR-13", "ERR-11"], change: "A failed handler's `Content-Type` and `Content-Disposition` are removed before an exception resolver writes." },
  { release: "4.0", likelihood: "rare", ids: ["INC-6"], change: "A body that an include returns no longer commits the outer response." },
  { release: "4.0", likelihood: "rare", ids: ["RES-2"], change: "The response for a static file no longer has `Vary: Origin`." },
  { release: "4.0", likelihood: "rare", ids: ["INT-10"], change: "A response that has reached its declared length is sent at once, while its handler is still at work." },
  { release: "4.0", likelihood: "rare", ids: ["BOOT-11.6", "BOOT-11.7"], change: "`HttpStatus` no longer has 305, 419 and 420, so an error with one of those statuses is answered with 500." },
  { release: "4.0", likelihood: "rare", ids: ["CALL-3"], change: "A missing handler adapter is noticed after preHandle, not before." },
  { release: "4.0", likelihood: "rare", ids: ["METH-4", "OPT-9"], change: "A plain servlet knows PATCH. It answers 405 in place of 501 if it does not handle that method, and lists it in `Allow` if it does." },
  { release: "4.0", likelihood: "rare", ids: ["WRAP-6"], change: "The redirect for a trailing slash keeps the query." },
  { release: "4.0", likelihood: "added", ids: ["MAP-17"], change: "Handlers can be chosen by API version." },
  { release: "4.0", likelihood: "added", ids: ["MAP-24"], change: "An API version can be a parameter of a media type, and a deprecated one is announced with `Deprecation`, `Sunset` and `Link`." },
  {
    release: "4.2", likelihood: "likely", ids: ["PATH-3", "PATH-5", "PATH-7", "PATH-8", "MAP-14", "MAP-15", "MAP-20", "INC-5"],
    change: "Ant patterns are gone from Boot: `spring.mvc.pathmatch.matching-strategy` no longer takes `ant-path-matcher`.",
    remedy: { text: "Write the patterns as parsed ones, in which `**` and `{*name}` stand only at the start or the end.", shownBy: ["PATH-3.1", "PATH-3.2", "PATH-3.4"] },
  },
  {
    release: "4.2", likelihood: "likely", ids: ["SEC-4"],
    change: "Spring Security takes the dispatcher's CORS configuration for preflights alone, so its 401 and 403 have no CORS headers.",
    remedy: { text: "Declare a `UrlBasedCorsConfigurationSource` bean named `corsConfigurationSource`, which Security applies to every request.", triedAs: "CorsForSecurity" },
  },
  {
    release: "4.2", likelihood: "likely", ids: ["ERR-12"],
    change: "An error whose message suggests a disconnected client is answered with 500. Before, the response was left unchanged.",
    remedy: { text: "To give another answer, catch the error in an exception handler.", shownBy: ["REMEDY-1.1"] },
  },
  {
    release: "4.2", likelihood: "likely", ids: ["PROB-1"],
    change: "A returned problem detail no longer gets the request's path as its `instance`.",
    remedy: { text: "Call `ProblemDetail.setInstance` with the request's path, where you make the problem or in a `ResponseBodyAdvice`.", triedAs: "WholeProblems" },
  },
  { release: "4.2", likelihood: "rare", ids: ["RET-12"], change: "A returned file is sent whole if `If-Range` names another version of it." },
  { release: "4.2", likelihood: "rare", ids: ["MAP-19"], change: "A media type with a repeated parameter, or one with no value, is malformed." },
  { release: "4.2", likelihood: "rare", ids: ["STREAM-3.5", "STREAM-3.6"], change: "A space follows `data:` in a server-sent event, so a text keeps its own leading space. A client that splits the lines itself must drop the first." },
  { release: "4.2", likelihood: "rare", ids: ["METH-7"], change: "A subclass of the dispatcher can't take over PATCH." },
  { release: "4.2", likelihood: "added", ids: ["METH-3", "OPT-5", "OPT-6", "MAP-10", "ARG-5"], change: "Handlers can be mapped to QUERY, which then shows in `Allow` and `Accept-Query`." },
  { release: "4.2", likelihood: "added", ids: ["ARG-24"], change: "A form can be read as a plain map." },
  { release: "4.2", likelihood: "added", ids: ["ARG-16"], change: "A hexadecimal number may have a plus sign." },
];
