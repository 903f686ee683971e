// The words of the features. They mean the same in any language, so many differ from Spring's.

export interface Term {
  term: string;
  /** Spring's word for it. Its names stand in backticks. */
  spring: string;
  meaning: string;
  anchor: string;
  /** The ways in which a text may spell it. */
  spellings: RegExp;
}

const ROWS: [term: string, spring: string, meaning: string, spellings: RegExp][] = [
  [
    "advice",
    "`@ControllerAdvice`",
    "A component whose exception handlers, model methods and binder initialisers apply to every controller.",
    /advice/,
  ],
  [
    "Ant pattern",
    "`AntPathMatcher`",
    "A path pattern of the older syntax, which is matched against the decoded path.",
    /Ant patterns?/,
  ],
  ["aspect", "`MethodInterceptor`, of Spring AOP", "Code that a proxy runs around a controller's method.", /aspects?/],
  [
    "async interceptor",
    "`CallableProcessingInterceptor`, `DeferredResultProcessingInterceptor`",
    "Runs around async work, between the two dispatches.",
    /async interceptors?/,
  ],
  [
    "async-aware interceptor",
    "`AsyncHandlerInterceptor`",
    "An interceptor that is also told when its request is suspended.",
    /async-aware interceptors?/,
  ],
  [
    "bare",
    "`DispatcherServlet` with its default strategies",
    "Bare Spring is the set-up with no configuration, not even `@EnableWebMvc`. The other set-up is Spring Boot with its defaults. Unlike Boot, bare Spring has no error page, JSON converter, static resources, multipart resolver or filters until the application adds them.",
    /bare/,
  ],
  [
    "binder initialiser",
    "`@InitBinder`",
    "A method that says how parameters may bind onto an object.",
    /binder initialisers?/,
  ],
  [
    "body advice",
    "`RequestBodyAdvice`, `ResponseBodyAdvice`",
    "Runs around the reading and writing of bodies.",
    /body advice/,
  ],
  [
    "catch-all",
    "`**` in a pattern, or a resolver with default resolution",
    "A part of a pattern that matches any number of segments. Of argument resolvers and exception handlers: one that takes whatever is left.",
    /catch-alls?/,
  ],
  ["chain", "`HandlerExecutionChain`", "A handler together with the interceptors that apply to it.", /chain/],
  [
    "committed",
    "`ServletResponse#isCommitted`",
    "The status and headers have been sent, and can no longer change.",
    /commit(?:s|ted)?/,
  ],
  ["component", "Bean", "An object in the registry, known by its name.", /components?/],
  [
    "component-name mapping",
    "`BeanNameUrlHandlerMapping`",
    "Maps a path to the component that has it as its name.",
    /component[- ]names?(?: mapping)?/,
  ],
  [
    "container",
    "Servlet container, such as Tomcat",
    "The server around the dispatcher. It parses HTTP, runs filters, keeps sessions and shows error pages.",
    /container/,
  ],
  ["converter", "`HttpMessageConverter`", "Reads a body into a value, or writes a value as a body.", /converters?/],
  [
    "declared status",
    "`@ResponseStatus`",
    "A status that is stated on an exception's class or on a handler.",
    /declared status(?:es)?/,
  ],
  ["deferred result", "`DeferredResult`", "An async result that somebody else sets later.", /deferred results?/],
  [
    "destruction callback",
    "`RequestAttributes#registerDestructionCallback`",
    "Code that runs when the request scope ends.",
    /destruction callbacks?/,
  ],
  [
    "dispatch",
    "`DispatcherType`",
    "One passage of a request through the filters and a servlet. An include, a forward, an async result and an error page each make another.",
    /dispatch(?:es)?/,
  ],
  [
    "dispatcher",
    "`DispatcherServlet`",
    "The front controller: the one servlet that takes every request, and passes it to a handler.",
    /dispatcher/,
  ],
  [
    "emitter",
    "`ResponseBodyEmitter`, `SseEmitter`",
    "A return value through which objects or events are sent later.",
    /emitters?/,
  ],
  [
    "entity",
    "`ResponseEntity`, `RequestEntity`",
    "A message as one value, with its headers and body.",
    /entit(?:y|ies)(?! tags?)/,
  ],
  [
    "error describer",
    "`ErrorAttributes`, of Boot",
    "Supplies the members of Boot's answer to an error.",
    /error describers?/,
  ],
  [
    "exception handler",
    "`@ExceptionHandler`",
    "A method that answers for an error. A global one lies in an advice.",
    /exception handlers?/,
  ],
  [
    "exception resolver",
    "`HandlerExceptionResolver`",
    "A strategy that turns an error into a response. One of them calls the exception handlers.",
    /exception resolvers?/,
  ],
  ["fatal error", "java.lang.Error", "What an ordinary catch would miss.", /fatal errors?/],
  ["flash manager", "`FlashMapManager`", "Keeps flash attributes between two requests.", /flash manager/],
  [
    "flash attribute",
    "`FlashMap`, `RedirectAttributes#addFlashAttribute`",
    "A value that waits in the session for the target of a redirect.",
    /flash(?: attributes?)?/,
  ],
  [
    "foreign context",
    "`RequestAttributes` of any other class than `ServletRequestAttributes`",
    "A request context that somebody else has bound, and that the dispatcher leaves in place.",
    /foreign(?: context| kind)|it is foreign/,
  ],
  [
    "guard",
    "`HandlerInterceptor#preHandle` alone",
    "An interceptor that only admits or refuses.",
    /guards?(?! against| session)/,
  ],
  ["handler adapter", "`HandlerAdapter`", "Knows how to call one kind of handler.", /handler adapters?/],
  [
    "handler method",
    "`HandlerMethod`, `@RequestMapping`",
    'A method of a controller that is mapped by annotation. A step\'s plain "handler" is one.',
    /handler methods?/,
  ],
  [
    "interceptor",
    "`HandlerInterceptor`",
    "Runs before and after a handler, inside the dispatcher. A filter runs outside it.",
    /interceptors?/,
  ],
  [
    "mapping",
    "`HandlerMapping`, `RequestMappingInfo`",
    "A strategy that finds the handler for a request. A handler's own mapping is its paths and conditions.",
    /(?:handler )?mappings?/,
  ],
  [
    "model method",
    "`@ModelAttribute` on a method",
    "Adds an entry to the model before the handler runs.",
    /model methods?/,
  ],
  [
    "model-and-view",
    "`ModelAndView`",
    "What a handler leaves for rendering: a view or its name, and the values for it.",
    /model-and-view/,
  ],
  [
    "ordinary context",
    "`ServletRequestAttributes`",
    "The kind of request context that the dispatcher itself binds.",
    /ordinary (?:context|kind)/,
  ],
  [
    "parsed pattern",
    "`PathPattern`",
    "A path pattern of the newer syntax, which is matched segment by segment.",
    /parsed (?:path )?patterns?/,
  ],
  ["pipeline", "`DispatcherServlet#doDispatch`", "The steps from parsing uploads to afterCompletion.", /pipeline/],
  ["plain servlet", "`HttpServlet`", "A servlet that is not the dispatcher, shown for comparison.", /plain servlets?/],
  ["problem detail", "`ProblemDetail`", "An error's body in the form of RFC 9457.", /problem details?/],
  [
    "registry",
    "`WebApplicationContext`",
    "Holds an application's components. The features keep the word context for the request context.",
    /registry|registries/,
  ],
  [
    "request context",
    "`RequestContextHolder`, `RequestAttributes`, `LocaleContextHolder`",
    "The request, response and locale, bound to the current thread or task for code that was handed nothing.",
    /request context/,
  ],
  ["request handler", "`HttpRequestHandler`", "A handler that writes the response itself.", /request handlers?/],
  [
    "resource view",
    "`InternalResourceView`",
    "A view that forwards to a path, as to a JSP.",
    /resource view(?: resolver)?s?/,
  ],
  [
    "security chain",
    "`SecurityFilterChain`",
    "Spring Security's filter, which refuses requests before the dispatcher sees them. Its entry point answers a client that it does not know.",
    /security chains?/,
  ],
  [
    "sent error",
    "`HttpServletResponse#sendError`",
    "A status for which the container shows its error page, unlike one that is merely set.",
    /sent as an error|sent errors?/,
  ],
  [
    "servlet error",
    "`ServletException`",
    "The family of errors that a servlet may throw unwrapped.",
    /servlet errors?/,
  ],
  [
    "simple controller",
    "`Controller`",
    "A handler with one method, which returns a model-and-view.",
    /simple controllers?/,
  ],
  [
    "standard resolver",
    "`DefaultHandlerExceptionResolver`",
    "Gives the framework's own errors their statuses, such as 405 and 415.",
    /standard resolver/,
  ],
  [
    "strategy",
    "`DispatcherServlet#initStrategies`",
    "A replaceable part to which the dispatcher leaves one step.",
    /strateg(?:y|ies)/,
  ],
  [
    "streaming body",
    "`StreamingResponseBody`",
    "A return value that writes the body on another thread.",
    /streaming body/,
  ],
  [
    "table mapping",
    "`SimpleUrlHandlerMapping`",
    "Maps paths to handlers by a list, with no annotations.",
    /table mappings?|(?<=\ba )table/,
  ],
  [
    "task",
    "Callable, `WebAsyncTask`",
    "Async work that the framework runs on its executor.",
    /(?<!(?:or|child) )tasks?/,
  ],
  ["upload", "Multipart request, `MultipartFile`", "A body of several parts, some of which may be files.", /uploads?/],
  [
    "validating proxy",
    "`MethodValidationPostProcessor`",
    "Checks the constraints of a controller that is marked as validated, around each call.",
    /validating prox(?:y|ies)/,
  ],
  [
    "view controller",
    "`ParameterizableViewController`",
    "A handler that the configuration makes, which renders, redirects or sets a status.",
    /view controllers?/,
  ],
  [
    "view-name translator",
    "`RequestToViewNameTranslator`",
    "Makes up a view's name where the handler gave none.",
    /(?:view-name )?translator/,
  ],
  [
    "web request",
    "`ServletWebRequest`",
    "The wrapper of request and response that a handler can take as an argument.",
    /web request/,
  ],
];

export const GLOSSARY: Term[] = ROWS.map(([term, spring, meaning, { source }]) => ({
  term,
  spring,
  meaning,
  anchor: term.replaceAll(" ", "-").toLowerCase(),
  spellings: new RegExp(String.raw`(?<![\w\-/@#])(?:${source.replaceAll(" ", "\\s")})(?![\w\-])`, "gi"),
}));

interface Use {
  term: Term;
  start: number;
  end: number;
}

/** Where two terms overlap, as "mapping" and "table mapping" do, the longer is meant. */
function usesIn(text: string): Use[] {
  const all = GLOSSARY.flatMap((term) =>
    [...text.matchAll(term.spellings)].map(({ index, 0: words }) => ({
      term,
      start: index,
      end: index + words.length,
    })),
  );
  const isInside = (use: Use, other: Use): boolean => other !== use && other.start <= use.start && use.end <= other.end;
  return all.filter((use) => !all.some((other) => isInside(use, other))).sort((one, other) => one.start - other.start);
}

export const termsIn = (text: string): Term[] => [...new Set(usesIn(text).map(({ term }) => term))];

/** The term that this whole text is, in any of its spellings. */
export function termNamed(text: string): Term | undefined {
  const asked = text.trim().toLowerCase();
  const [spelt] = termsIn(asked).filter(({ spellings }) => asked.match(spellings)?.[0] === asked);
  return GLOSSARY.find(({ term }) => term.toLowerCase() === asked) ?? spelt;
}

/** Cuts a text into pieces, and has `link` make one of each term that is not yet in `seen`, which it then joins. */
export function linkFirstUses<T>(
  text: string,
  seen: Set<Term>,
  link: (words: string, term: Term) => T,
): (string | T)[] {
  const pieces: (string | T)[] = [];
  let done = 0;
  for (const { term, start, end } of usesIn(text)) {
    if (seen.has(term) || start < done) continue;
    seen.add(term);
    pieces.push(text.slice(done, start), link(text.slice(start, end), term));
    done = end;
  }
  return [...pieces, text.slice(done)];
}
