// The sentences of docs/upgrading-spring.md. Which scenarios change, and in which set-up, follows from their tags:
// `npm run generate` fails if one has no sentence here, or if a sentence has no such scenario.
import type { Profile } from "../../protocol";

/** The areas, rules or scenarios that show a change, and the change in words. */
export type Change = [ids: string, sentence: string];

/** Each list has the likeliest to break an application first. */
export type Upgrade = Record<"likely" | "rare" | "added", Change[]>;

/** By the profile that is upgraded to. */
// biome-ignore format: one change a line
export const CHANGES: Partial<Record<Profile, Upgrade>> = {
  "spring-6.2": {
    likely: [
      ["PATH-7.1 PATH-7.2 PATH-7.6 PATH-7.8 PATH-7.11", "A trailing slash no longer matches: `/orders/` is a 404 where only `/orders` is mapped."],
      ["MAP-5 RES-5.1 RES-5.2 RES-5.4 RES-5.6 BOOT-3 CTX-9 EVT-8", "An unmapped path or a missing static file reaches the exception handlers. One that catches everything now answers in place of the 404."],
      ["INIT-8", "`@RequestMapping` on a class no longer makes it a controller. Its methods are not mapped without `@Controller`."],
      ["PATH-1 PATH-2 PATH-3.3 PATH-5 PATH-8 INT-11.5", "Parsed patterns replace Ant patterns by default. A doubled slash makes another path, escapes are read as UTF-8, and two variables beat one wildcard."],
      ["PATH-7.7 PATH-7.10 INT-11.7", "An interceptor's pattern no longer forgives a trailing slash."],
      ["ARG-32", "An argument that declares no name needs a class compiled with `-parameters`, or gives 500. Debug information is no longer read."],
      ["VIEW-10", "The default model no longer joins a redirect's URL."],
      ["VALID-3", "Constraints on plain arguments and return values are checked: a bad argument gives 400, and a bad return value 500."],
      ["VALID-4", "Where a plain argument has a constraint, an invalid body or bound object raises `HandlerMethodValidationException`. An exception handler for `MethodArgumentNotValidException` no longer sees it."],
      ["ARG-6 ARG-18", "Request headers bind onto an object's fields of the same name."],
      ["PROB-5", "Advice that extends `ResponseEntityExceptionHandler` answers with a problem detail, where it sent no body."],
      ["PART-7", "An upload over the size limit gives 413, where no default resolver answered."],
      ["PART-3", "The Commons multipart resolver is gone."],
      ["COND-11.3 COND-11.12 COND-12.4 COND-12.6 COND-12.10 COND-12.12", "`checkNotModified` enforces `If-Match` and `If-None-Match: *` on updates, with 412."],
      ["ERR-12", "Any error whose message reads like a lost client, such as \"Broken pipe\", counts as dealt with. The client may get a 200."],
      ["CORS-7 CORS-1.3", "A preflight is decided before the application's interceptors, not after them."],
      ["FUNC-5.1 FUNC-5.2 FUNC-5.3 FUNC-5.4", "Functional routes are asked before handler methods, not after them."],
      ["FUNC-5.5 FUNC-5.6", "An advice's exception handlers also answer the errors of functional routes."],
    ],
    rare: [
      ["ERR-11", "A failed handler's uncommitted output is dropped before an exception resolver writes."],
      ["STREAM-3.4", "Each line of a server-sent event's text gets a `data` field, where a browser lost all but the first."],
      ["MAP-11.2 MAP-11.14", "A parameter of a consumed media type, such as its charset, must agree with the request's."],
      ["MAP-8 RET-3.11 RET-3.12", "Media types are ranked anew: quality comes first, and a concrete type beats a range of another family."],
      ["COND-11.6 COND-11.10", "`If-Modified-Since` is ignored beside `If-None-Match`, even if the handler has no ETag."],
      ["ARG-24", "A form that is posted with a query is read as it was sent, without the query's parameters. One that is rebuilt keeps its charset."],
      ["ARG-16", "A default stands in for a blank number, and a blank path variable for a number gives 400 in place of 500."],
      ["ARG-27", "An `HttpHeaders` argument with no `@RequestHeader` no longer gives 500. It still does not get the request's headers."],
      ["ARG-19", "A model attribute that should be in the session, and is not, is an illegal state."],
      ["MAP-19 RET-3.18", "An `Accept` of over 50 types gives 406."],
      ["CORS-10.1 CORS-10.2 CORS-10.6", "`Origin` is read as a URI. A malformed one gets 403, even where any origin is allowed."],
      ["LOC-5", "The cookie that keeps a locale has `SameSite=Lax`."],
      ["PATH-10", "Tomcat answers 400 to a path whose escapes are no UTF-8."],
      ["WRAP-4", "A forwarded port that is no number gives 400."],
      ["MAP-20", "A controller's prefix with wildcards joins a path differently: `/docs/**` now can, and `/docs/*.html` with `/intro` is refused."],
      ["CTX-6", "Destruction callbacks on a handler's own web request no longer run."],
      ["PART-6", "Uploads are cleaned up after the async dispatch, and no longer left to the container."],
      ["PART-9", "An upload that was too large is parsed again for the dispatch to `/error`."],
      ["PART-10", "An uploaded file's name is unescaped and decoded more fully."],
      ["VIEW-3", "A path that starts with `redirect:` or `forward:` can't become the default view name."],
      ["ERR-4", "One of the framework's own errors counts as dealt with once the response is committed."],
      ["BODY-5", "Body advice hears of an empty body that has no `Content-Type`."],
      ["VALID-2", "A bound object is validated even if binding failed, so both kinds of error come together."],
      ["BOOT-8", "`GET //` no longer gets the welcome page."],
      ["BOOT-11.3 BOOT-11.4", "Behind a forwarded prefix, the `path` of an error's answer is the outer one."],
      ["MAP-11 ARG-5 RET-3.20", "A 406, and the 415 for a malformed `Content-Type`, list the types that would have done in `Accept`."],
      ["COND-12", "A 412 to GET leaves out the validators of the entity."],
      ["METH-5", "HEAD for a handler that writes nothing no longer states the length 0."],
      ["TRACE-5 TRACE-6", "The dispatch to an error page no longer echoes a TRACE."],
      ["RES-3 RES-4", "A static file's bad range gives a plain 416, and a way up that is escaped twice is refused."],
      ["RES-5.5", "A static file's 304 says how long it may be cached."],
    ],
    added: [
      ["ERR-17", "An exception handler can say what it produces, and is then chosen by `Accept`."],
      ["PROB-1 PROB-2 PROB-3 PROB-4 ERR-15", "Problem details: a handler can return one, an error can carry one, and the framework's errors can be answered with them."],
      ["WRAP-6", "A filter can trim a trailing slash, or redirect it away."],
      ["ARG-30", "A date that declares no format may be ISO text, as well as in the short form of the client's language."],
      ["BOOT-11.2", "The `errors` of an error's answer include those of plain arguments."],
      ["ARG-15 ARG-7", "A parameter called `name[]` stands in for `name`."],
      ["PATH-3", "A parsed pattern may start with a catch-all."],
      ["CORS-10", "One entry among the allowed origins can list several, with commas."],
      ["ARG-17", "A language tag such as `de-CH` converts to a locale."],
      ["ARG-9", "An unmarked UUID binds from its parameter, and an ISO date is taken where another format is declared."],
    ],
  },
  "spring-7.0": {
    likely: [
      ["RET-8.1 RET-8.2", "An entity's header replaces one that the response already has, where it was added. Its `Set-Cookie` replaces the session's cookie."],
      ["ARG-21 ARG-23", "With Tomcat 11, a broken escape or a nameless field in a query or form gives 400 when any parameter is read. It used to be dropped."],
      ["ERR-4 EVT-7", "The dispatch to an error page is a GET, whatever the request's method."],
      ["ARG-20", "The quotes around a cookie's value are part of it."],
      ["CORS-4 CORS-2", "A preflight with no CORS configuration gets 200 and no CORS headers, in place of 403."],
      ["COND-1 COND-3 COND-5 COND-6 COND-7 COND-8 COND-9", "`LastModified` is gone: the dispatcher no longer asks a controller for its time."],
      ["LOC-4 INIT-6 CTX-8", "Themes are gone."],
      ["MAP-5 VIEW-10", "The settings `throwExceptionIfNoHandlerFound` and `ignoreDefaultModelOnRedirect` are gone."],
      ["PROB-1", "A problem detail of no particular type leaves out `type`, where it said `about:blank`."],
    ],
    rare: [
      ["PART-12", "A broken upload gives 400, and one that is too large 413, as soon as a filter reads a parameter."],
      ["ARG-18", "A header of two words, such as `Due-Date`, binds onto the field `dueDate`."],
      ["CORS-8", "A preflight that matches several handlers is allowed outright only if all have CORS configuration."],
      ["COND-13", "An entity's ETag wins over one that was set on the response before."],
      ["RET-8.4", "An entity's headers go out even if its body can't be written."],
      ["ERR-13 ERR-11", "A failed handler's `Content-Type` and `Content-Disposition` are removed before an exception resolver writes."],
      ["INC-6", "A body that an include returns no longer commits the outer response."],
      ["RES-2", "A static file's answer no longer varies by origin."],
      ["INT-10", "A response that has reached its declared length is sent at once, while its handler is still at work."],
      ["BOOT-11.6 BOOT-11.7", "The statuses 305, 419 and 420 have lost their names, so such an error goes out as 500."],
      ["CALL-3", "A missing handler adapter is noticed after preHandle, not before."],
      ["METH-4 OPT-9", "A plain servlet knows PATCH: 405 in place of 501, and a place in `Allow`."],
      ["WRAP-6", "The redirect for a trailing slash keeps the query."],
    ],
    added: [
      ["MAP-17", "Handlers can be chosen by API version."],
      ["MAP-24", "An API version can be a parameter of a media type, and a deprecated one is announced with `Deprecation`, `Sunset` and `Link`."],
    ],
  },
  "spring-7.1": {
    likely: [
      ["PATH-3 PATH-5 PATH-7 PATH-8 MAP-14 MAP-15 MAP-20 INC-5", "The property that switches to Ant patterns is gone."],
      ["ERR-12", "An error that reads like a lost client is answered with 500, where the response was left as it was."],
      ["PROB-1", "A returned problem detail no longer gets the request's path as its `instance`."],
    ],
    rare: [
      ["MAP-19", "A media type with a repeated parameter, or one with no value, is malformed."],
      ["STREAM-3.5 STREAM-3.6", "A space follows the colon of each field of a server-sent event, so a text keeps its own leading space. A client that splits the lines itself must drop the first."],
      ["METH-7", "A subclass of the dispatcher can't take over PATCH."],
    ],
    added: [
      ["METH-3 OPT-5 OPT-6 MAP-10 ARG-5", "Handlers can be mapped to QUERY, which then shows in `Allow` and `Accept-Query`."],
      ["ARG-24", "A form can be read as a plain map."],
      ["ARG-16", "A hexadecimal number may have a plus sign."],
    ],
  },
};
