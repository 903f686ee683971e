// Generated from the protocol's schema. Do not edit.
package dispatchtck.helper;

import java.util.List;
import java.util.Optional;

/** An application as data. A name that is a keyword of Java's ends in an underscore. */
public record Definition(Spec spec) {
  public List<Binder> binders() { return spec.specs("binders").stream().map(Binder::new).toList(); }
  /** A binder initialiser that sets the list of fields that may not be bound. */
  public record Binder(Spec spec) {
    public String name() { return spec.text("name"); }
    public List<String> disallows() { return spec.texts("disallows"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec.ifPresent("controller", () -> spec.text("controller")); }
  }
  public List<ArgumentResolver> argumentResolvers() { return spec.specs("argumentResolvers").stream().map(ArgumentResolver::new).toList(); }
  /** Supplies the text `value` for any argument called `argument`. It records the call `resolveArgument`. */
  public record ArgumentResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    public String argument() { return spec.text("argument"); }
    public String value() { return spec.text("value"); }
  }
  public List<Aspect> aspects() { return spec.specs("aspects").stream().map(Aspect::new).toList(); }
  /** Puts a controller behind a proxy, and runs around its handlers. The first is outermost. */
  public record Aspect(Spec spec) {
    public String name() { return spec.text("name"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec.ifPresent("controller", () -> spec.text("controller")); }
    /** Before the handler. */
    public List<Spec> before() { return spec.specs("before"); }
    /** After the handler, with its error if it threw. */
    public List<Spec> after() { return spec.specs("after"); }
  }
  public List<Task> tasks() { return spec.specs("tasks").stream().map(Task::new).toList(); }
  /** Work that runs apart from the request's thread. A trace is not settled while one runs. */
  public record Task(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Recorded as `run`. */
    public List<Spec> script() { return spec.specs("script"); }
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec.ifPresent("timeout", () -> spec.number("timeout", 0)); }
    /** The result to use at a timeout. */
    public Optional<Spec> timeoutResult() { return spec.ifPresent("timeoutResult", () -> spec.spec("timeoutResult")); }
  }
  public List<DeferredResult> deferredResults() { return spec.specs("deferredResults").stream().map(DeferredResult::new).toList(); }
  /** A result that some script sets with `complete`. The application has one object for each entry. */
  public record DeferredResult(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec.ifPresent("timeout", () -> spec.number("timeout", 0)); }
    /** The result to use at a timeout. */
    public Optional<Spec> timeoutResult() { return spec.ifPresent("timeoutResult", () -> spec.spec("timeoutResult")); }
  }
  public List<AsyncInterceptor> asyncInterceptors() { return spec.specs("asyncInterceptors").stream().map(AsyncInterceptor::new).toList(); }
  /** Wraps tasks and deferred results. */
  public record AsyncInterceptor(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Before the request is suspended. */
    public List<Spec> beforeConcurrentHandling() { return spec.specs("beforeConcurrentHandling"); }
    /** Before the task runs, or before the deferred result is awaited. */
    public List<Spec> preProcess() { return spec.specs("preProcess"); }
    /** With the result; an error result is recorded as the error. */
    public List<Spec> postProcess() { return spec.specs("postProcess"); }
    /** At a timeout. A returned value becomes the result. */
    public List<Spec> handleTimeout() { return spec.specs("handleTimeout"); }
    /** When the async request is over. */
    public List<Spec> afterCompletion() { return spec.specs("afterCompletion"); }
  }
  public List<Executor> executors() { return spec.specs("executors").stream().map(Executor::new).toList(); }
  /** Runs the tasks that handlers return. Only the first is used. */
  public record Executor(Spec spec) {
    public String name() { return spec.text("name"); }
    /** When it is handed a task. */
    public List<Spec> execute() { return spec.specs("execute"); }
    /** On the executor's thread, when the task and all that wraps it are over. */
    public List<Spec> afterTask() { return spec.specs("afterTask"); }
  }
  public List<BodyAdvice> bodyAdvice() { return spec.specs("bodyAdvice").stream().map(BodyAdvice::new).toList(); }
  /** Runs around the converters. A `body` or `data` that it returns replaces the value. */
  public record BodyAdvice(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Before a converter reads a body. */
    public List<Spec> beforeRead() { return spec.specs("beforeRead"); }
    /** With the value that was read. */
    public List<Spec> afterRead() { return spec.specs("afterRead"); }
    /** In place of those two, when the body is empty. */
    public List<Spec> emptyBody() { return spec.specs("emptyBody"); }
    /** With the value that a converter has been chosen to write. */
    public List<Spec> beforeWrite() { return spec.specs("beforeWrite"); }
  }
  public List<Controller> controllers() { return spec.specs("controllers").stream().map(Controller::new).toList(); }
  /** Groups handler methods with their exception handlers, model methods and binders. Handlers that name no controller share one; other members that name none share one advice, which comes last. */
  public record Controller(Spec spec) {
    public String name() { return spec.text("name"); }
    /** A prefix for its handlers' paths. */
    public Optional<String> path() { return spec.ifPresent("path", () -> spec.text("path")); }
    /** It is a component, but is not marked as a controller. */
    public boolean unmarked() { return spec.flag("unmarked"); }
    /** Its members apply to every controller, in the order of this list. */
    public boolean advice() { return spec.flag("advice"); }
    /** Advice with a lower order comes first; without one, it comes last. */
    public Optional<Long> order() { return spec.ifPresent("order", () -> spec.number("order", 0)); }
    /** A new instance is made each time that it is looked up. */
    public boolean prototype() { return spec.flag("prototype"); }
    /** The HTTP methods that it takes; any, if left out. */
    public List<String> methods() { return spec.texts("methods"); }
    /** Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`. */
    public List<String> params() { return spec.texts("params"); }
    /** Conditions on headers, in the same four forms. */
    public List<String> headers() { return spec.texts("headers"); }
    /** Media types of request that it takes. */
    public List<String> consumes() { return spec.texts("consumes"); }
    /** Media types that it answers in. */
    public List<String> produces() { return spec.texts("produces"); }
    /** Model entries that it keeps in the session. */
    public List<String> sessionAttributes() { return spec.texts("sessionAttributes"); }
  }
  public List<Converter> converters() { return spec.specs("converters").stream().map(Converter::new).toList(); }
  /** Reads and writes bodies. These come in this order, ahead of the built-in ones. */
  public record Converter(Spec spec) {
    public String name() { return spec.text("name"); }
    public String converts() { return spec.text("converts"); }
    public List<String> mediaTypes() { return spec.texts("mediaTypes"); }
    /** It comes after the built-in ones. */
    public boolean last() { return spec.flag("last"); }
    /** The `body` or `data` that it returns is the value. */
    public List<Spec> read() { return spec.specs("read"); }
    /** The `body` that it returns is written. */
    public List<Spec> write() { return spec.specs("write"); }
  }
  public List<CorsMapping> cors() { return spec.specs("cors").stream().map(CorsMapping::new).toList(); }
  /** Global CORS configuration for a pattern, on the mapping of handler methods. The first match counts. */
  public record CorsMapping(Spec spec) {
    public String path() { return spec.text("path"); }
    /** Allowed origins; all by default. */
    public List<String> origins() { return spec.texts("origins"); }
    /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
    public List<String> originPatterns() { return spec.texts("originPatterns"); }
    /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
    public List<String> methods() { return spec.texts("methods"); }
    /** Allowed request headers; all by default. */
    public List<String> headers() { return spec.texts("headers"); }
    /** Response headers that scripts may read. */
    public List<String> exposedHeaders() { return spec.texts("exposedHeaders"); }
    /** Whether credentials are allowed. */
    public boolean credentials() { return spec.flag("credentials"); }
    /** Seconds for which a preflight may be cached; 1800 by default. */
    public Optional<Long> maxAge() { return spec.ifPresent("maxAge", () -> spec.number("maxAge", 0)); }
  }
  public List<Takeover> takeovers() { return spec.specs("takeovers").stream().map(Takeover::new).toList(); }
  /** Makes the dispatcher a subclass that replaces its own treatment of `methods`. */
  public record Takeover(Spec spec) {
    public String name() { return spec.text("name"); }
    public List<String> methods() { return spec.texts("methods"); }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec.specs("script"); }
  }
  public List<SetUpHook> setUpHooks() { return spec.specs("setUpHooks").stream().map(SetUpHook::new).toList(); }
  /** Makes the dispatcher a subclass with its own setting up of strategies, recorded as `setUp`. */
  public record SetUpHook(Spec spec) {
    public String name() { return spec.text("name"); }
    /** It sets them up from the parent registry, in place of the dispatcher's own. */
    public boolean parentOnly() { return spec.flag("parentOnly"); }
  }
  public List<ErrorPage> errorPages() { return spec.specs("errorPages").stream().map(ErrorPage::new).toList(); }
  /** The path to which the container dispatches errors. */
  public record ErrorPage(Spec spec) {
    public String path() { return spec.text("path"); }
    /** For this status only. */
    public Optional<Integer> status() { return spec.ifPresent("status", () -> spec.integer("status")); }
  }
  public List<ErrorType> errors() { return spec.specs("errors").stream().map(ErrorType::new).toList(); }
  /** Describes an error that scripts throw. */
  public record ErrorType(Spec spec) {
    public String name() { return spec.text("name"); }
    /** The error type of which it is a special case. */
    public Optional<String> extends_() { return spec.ifPresent("extends", () -> spec.text("extends")); }
    /** It is thrown with this error as its cause. */
    public Optional<String> cause() { return spec.ifPresent("cause", () -> spec.text("cause")); }
    /** The status that the type declares. */
    public Optional<Integer> status() { return spec.ifPresent("status", () -> spec.integer("status")); }
    /** It carries its own model-and-view, with this view name. */
    public Optional<String> view() { return spec.ifPresent("view", () -> spec.text("view")); }
    /** Its family, if not an ordinary error. */
    public Optional<String> category() { return spec.ifPresent("category", () -> spec.text("category")); }
    /** It is a Throwable, but neither an Exception nor an Error. Needs the capability `jvm`. */
    public boolean bare() { return spec.flag("bare"); }
    /** It carries its own response, with a problem detail as the body. */
    public Optional<Problem> problem() { return spec.ifPresent("problem", () -> new Problem(spec.spec("problem"))); }
    /** It carries its own response, with a problem detail as the body. */
    public record Problem(Spec spec) {
      public int status() { return spec.integer("status"); }
      public String detail() { return spec.text("detail"); }
      /** The response's headers. */
      public java.util.Map<String, String> headers() { return spec.map("headers"); }
    }
  }
  public List<ExceptionHandler> exceptionHandlers() { return spec.specs("exceptionHandlers").stream().map(ExceptionHandler::new).toList(); }
  /** A method that answers for errors of the type `catches`: a thrown error's name, a built-in kind, or `any`. Its argument `error` is the error recorded. */
  public record ExceptionHandler(Spec spec) {
    public String name() { return spec.text("name"); }
    public String catches() { return spec.text("catches"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec.ifPresent("controller", () -> spec.text("controller")); }
    /** A status declared on the method. */
    public Optional<ResponseStatus> responseStatus() { return spec.ifPresent("responseStatus", () -> new ResponseStatus(spec.spec("responseStatus"))); }
    /** A status declared on the method. */
    public record ResponseStatus(Spec spec) {
      public int code() { return spec.integer("code"); }
      /** Sends the status as an error. */
      public Optional<String> reason() { return spec.ifPresent("reason", () -> spec.text("reason")); }
    }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec.specs("script"); }
  }
  public List<ExceptionResolver> exceptionResolvers() { return spec.specs("exceptionResolvers").stream().map(ExceptionResolver::new).toList(); }
  /** An exception resolver. */
  public record ExceptionResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec.ifPresent("order", () -> spec.number("order", 0)); }
    /** A built-in one, in place of a scripted one. */
    public Optional<String> kind() { return spec.ifPresent("kind", () -> spec.text("kind")); }
    /** Answers by returning `view`, `model` or `handled`; otherwise it passes. */
    public List<Spec> resolveException() { return spec.specs("resolveException"); }
  }
  public List<Filter> filters() { return spec.specs("filters").stream().map(Filter::new).toList(); }
  /** The container's wrapper around every servlet, the dispatcher included. The first is outermost. */
  public record Filter(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Before the rest of the chain. */
    public List<Spec> before() { return spec.specs("before"); }
    /** After it, with the error if one came out, which then travels on. */
    public List<Spec> after() { return spec.specs("after"); }
    /** The dispatches that it filters; by default only `request`. */
    public List<String> dispatches() { return spec.texts("dispatches"); }
    /** Binds a request context from before `before` until after `after`. */
    public Optional<String> binds() { return spec.ifPresent("binds", () -> spec.text("binds")); }
    /** Binds this locale for as long. */
    public Optional<String> locale() { return spec.ifPresent("locale", () -> spec.text("locale")); }
    /** Passes the request on as this user's. */
    public Optional<String> user() { return spec.ifPresent("user", () -> spec.text("user")); }
    /** It is the built-in CORS filter, with this configuration for every path. */
    public Optional<Cors> cors() { return spec.ifPresent("cors", () -> new Cors(spec.spec("cors"))); }
    /** It is the built-in CORS filter, with this configuration for every path. */
    public record Cors(Spec spec) {
      /** Allowed origins; all by default. */
      public List<String> origins() { return spec.texts("origins"); }
      /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
      public List<String> originPatterns() { return spec.texts("originPatterns"); }
      /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
      public List<String> methods() { return spec.texts("methods"); }
      /** Allowed request headers; all by default. */
      public List<String> headers() { return spec.texts("headers"); }
      /** Response headers that scripts may read. */
      public List<String> exposedHeaders() { return spec.texts("exposedHeaders"); }
      /** Whether credentials are allowed. */
      public boolean credentials() { return spec.flag("credentials"); }
      /** Seconds for which a preflight may be cached; 1800 by default. */
      public Optional<Long> maxAge() { return spec.ifPresent("maxAge", () -> spec.number("maxAge", 0)); }
    }
    /** A built-in one, which has no scripts, and is offered every dispatch. */
    public Optional<String> kind() { return spec.ifPresent("kind", () -> spec.text("kind")); }
    /** The charset of an `encoding` filter, if not UTF-8. */
    public Optional<String> charset() { return spec.ifPresent("charset", () -> spec.text("charset")); }
    /** That filter overrides a charset that the request states. */
    public boolean forced() { return spec.flag("forced"); }
    /** It runs once for each request. It is offered every dispatch, and skips most. */
    public boolean once() { return spec.flag("once"); }
    /** Dispatches that such a filter does not skip. */
    public List<String> asksFor() { return spec.texts("asksFor"); }
    /** Resolves multipart requests with this resolver, and cleans up after. */
    public Optional<String> multipartResolver() { return spec.ifPresent("multipartResolver", () -> spec.text("multipartResolver")); }
    /** The same, with no resolver of its own: the container parses. */
    public boolean resolvesUploads() { return spec.flag("resolvesUploads"); }
  }
  public List<FlashManager> flashManagers() { return spec.specs("flashManagers").stream().map(FlashManager::new).toList(); }
  /** Keeps flash attributes in the session. Its well-known name is `flashMapManager`. */
  public record FlashManager(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Seconds until flash expires; below zero, it is born expired. */
    public Optional<Long> lifetime() { return spec.ifPresent("lifetime", () -> spec.number("lifetime", 0)); }
  }
  public List<HandlerAdapter> handlerAdapters() { return spec.specs("handlerAdapters").stream().map(HandlerAdapter::new).toList(); }
  /** A handler adapter. */
  public record HandlerAdapter(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec.ifPresent("order", () -> spec.number("order", 0)); }
    public String kind() { return spec.text("kind"); }
    /** The names of the handlers that a custom one supports. */
    public List<String> supports() { return spec.texts("supports"); }
    /** A custom one's work, recorded as `handle`. */
    public List<Spec> script() { return spec.specs("script"); }
  }
  public List<Handler> handlers() { return spec.specs("handlers").stream().map(Handler::new).toList(); }
  /** Handles requests for its `paths`. It records the call `handle`, with or without a script. */
  public record Handler(Spec spec) {
    public String name() { return spec.text("name"); }
    public List<String> paths() { return spec.texts("paths"); }
    /** Recorded as `handle`. A script that returns no value has taken the response. */
    public List<Spec> script() { return spec.specs("script"); }
    /** What it is, if not a handler method. These kinds take no conditions, and are mapped by component name unless they have a `mapping`. */
    public Optional<String> kind() { return spec.ifPresent("kind", () -> spec.text("kind")); }
    /** The table mapping that lists it. */
    public Optional<String> mapping() { return spec.ifPresent("mapping", () -> spec.text("mapping")); }
    /** Called when the component is first needed. */
    public List<Spec> create() { return spec.specs("create"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec.ifPresent("controller", () -> spec.text("controller")); }
    /** A status declared on the method. */
    public Optional<ResponseStatus> responseStatus() { return spec.ifPresent("responseStatus", () -> new ResponseStatus(spec.spec("responseStatus"))); }
    /** A status declared on the method. */
    public record ResponseStatus(Spec spec) {
      public int code() { return spec.integer("code"); }
      /** Sends the status as an error. */
      public Optional<String> reason() { return spec.ifPresent("reason", () -> spec.text("reason")); }
    }
    /** The method is private. Needs the capability `jvm`. */
    public boolean private_() { return spec.flag("private"); }
    /** The API version that it serves. With `+` after it, the later ones too. */
    public Optional<String> version() { return spec.ifPresent("version", () -> spec.text("version")); }
    /** The method's arguments. */
    public List<Argument> arguments() { return spec.specs("arguments").stream().map(Argument::new).toList(); }
    public record Argument(Spec spec) {
      public String name() { return spec.text("name"); }
      public String from() { return spec.text("from"); }
      /** The declared type, if not text. */
      public Optional<String> type() { return spec.ifPresent("type", () -> spec.text("type")); }
      /** The value may be missing. */
      public boolean optional() { return spec.flag("optional"); }
      /** The text that stands in for a missing parameter, header or cookie. */
      public Optional<String> default_() { return spec.ifPresent("default", () -> spec.text("default")); }
      /** How a date is written, with `yyyy`, `MM` and `dd` for its digits. */
      public Optional<String> format() { return spec.ifPresent("format", () -> spec.text("format")); }
      /** The object is validated once it is bound or read. */
      public boolean validated() { return spec.flag("validated"); }
      /** A constraint on an integer. */
      public Optional<Long> minimum() { return spec.ifPresent("minimum", () -> spec.number("minimum", 0)); }
    }
    /** The method implements a generic one, so its class has a bridge method too. Needs the capability `jvm`. */
    public boolean bridged() { return spec.flag("bridged"); }
    /** The HTTP methods that it takes; any, if left out. */
    public List<String> methods() { return spec.texts("methods"); }
    /** Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`. */
    public List<String> params() { return spec.texts("params"); }
    /** Conditions on headers, in the same four forms. */
    public List<String> headers() { return spec.texts("headers"); }
    /** Media types of request that it takes. */
    public List<String> consumes() { return spec.texts("consumes"); }
    /** Media types that it answers in. */
    public List<String> produces() { return spec.texts("produces"); }
    /** Its own CORS configuration. */
    public Optional<Cors> cors() { return spec.ifPresent("cors", () -> new Cors(spec.spec("cors"))); }
    /** Its own CORS configuration. */
    public record Cors(Spec spec) {
      /** Allowed origins; all by default. */
      public List<String> origins() { return spec.texts("origins"); }
      /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
      public List<String> originPatterns() { return spec.texts("originPatterns"); }
      /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
      public List<String> methods() { return spec.texts("methods"); }
      /** Allowed request headers; all by default. */
      public List<String> headers() { return spec.texts("headers"); }
      /** Response headers that scripts may read. */
      public List<String> exposedHeaders() { return spec.texts("exposedHeaders"); }
      /** Whether credentials are allowed. */
      public boolean credentials() { return spec.flag("credentials"); }
      /** Seconds for which a preflight may be cached; 1800 by default. */
      public Optional<Long> maxAge() { return spec.ifPresent("maxAge", () -> spec.number("maxAge", 0)); }
    }
    /** A `controller` reports this time (-1: unknown), in the call `lastModified`. */
    public Optional<Long> lastModified() { return spec.ifPresent("lastModified", () -> spec.number("lastModified", 0)); }
    /** A constraint on the `body` that it returns. */
    public boolean notBlank() { return spec.flag("notBlank"); }
  }
  public List<Interceptor> interceptors() { return spec.specs("interceptors").stream().map(Interceptor::new).toList(); }
  /** Wraps handlers. Interceptors are registered in the order of this list. */
  public record Interceptor(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Before the handler. */
    public List<Spec> preHandle() { return spec.specs("preHandle"); }
    /** After the handler, before the view. */
    public List<Spec> postHandle() { return spec.specs("postHandle"); }
    /** At the end, with the unresolved error if there is one. */
    public List<Spec> afterCompletion() { return spec.specs("afterCompletion"); }
    /** In place of the last two, when async work has started. */
    public List<Spec> afterConcurrentHandlingStarted() { return spec.specs("afterConcurrentHandlingStarted"); }
    /** It applies only to these patterns. */
    public List<String> includes() { return spec.texts("includes"); }
    /** It does not apply to these patterns. */
    public List<String> excludes() { return spec.texts("excludes"); }
    /** It belongs to this mapping alone. */
    public Optional<String> mapping() { return spec.ifPresent("mapping", () -> spec.text("mapping")); }
    /** It belongs to this handler alone, which is not a handler method. */
    public Optional<String> handler() { return spec.ifPresent("handler", () -> spec.text("handler")); }
  }
  public List<Listener> listeners() { return spec.specs("listeners").stream().map(Listener::new).toList(); }
  /** Hears what the dispatcher and the container report. */
  public record Listener(Spec spec) {
    public String name() { return spec.text("name"); }
    /** For each request-handled event, with its failure cause as the error. */
    public List<Spec> requestHandled() { return spec.specs("requestHandled"); }
    /** Each time that a session attribute is stored. */
    public List<Spec> sessionStored() { return spec.specs("sessionStored"); }
    /** Turns debug logging on, and records each fact logged as an `observe` of `log`, named `request` (method and URL), `parameters` (`masked`, `shown` or null), `handler`, `view`, `suspended`, `resumed`, `status` or `failed`. The three without a value of their own have `true`. */
    public boolean logs() { return spec.flag("logs"); }
    /** Further facts of the log, each recorded as an `observe` of `log` under its own name. */
    public List<String> reports() { return spec.texts("reports"); }
  }
  public List<LocaleResolver> localeResolvers() { return spec.specs("localeResolvers").stream().map(LocaleResolver::new).toList(); }
  /** Answers `locale` until `changeLocale` stores another in the session. Its well-known name is `localeResolver`. */
  public record LocaleResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    public String locale() { return spec.text("locale"); }
  }
  public List<Mapping> mappings() { return spec.specs("mappings").stream().map(Mapping::new).toList(); }
  /** A handler mapping. */
  public record Mapping(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec.ifPresent("order", () -> spec.number("order", 0)); }
    public String kind() { return spec.text("kind"); }
    /** When it is asked for a handler. */
    public List<Spec> getHandler() { return spec.specs("getHandler"); }
    /** The handler for all that it does not match. */
    public Optional<String> defaultHandler() { return spec.ifPresent("defaultHandler", () -> spec.text("defaultHandler")); }
    /** A table looks a handler's name up at the request, not at start-up. */
    public boolean lazy() { return spec.flag("lazy"); }
  }
  public List<ModelMethod> modelMethods() { return spec.specs("modelMethods").stream().map(ModelMethod::new).toList(); }
  /** Supplies the model's entry `attribute` before a handler runs. It records the call `supply`. */
  public record ModelMethod(Spec spec) {
    public String name() { return spec.text("name"); }
    public String attribute() { return spec.text("attribute"); }
    public String value() { return spec.text("value"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec.ifPresent("controller", () -> spec.text("controller")); }
  }
  public List<Configuration> configurations() { return spec.specs("configurations").stream().map(Configuration::new).toList(); }
  /** A location, `name`, that holds the dispatcher's own components. Reading it is recorded as `load`. With any, the dispatcher is handed no registry, and the parent registry is the container's root. */
  public record Configuration(Spec spec) {
    public String name() { return spec.text("name"); }
  }
  public List<Resource> resources() { return spec.specs("resources").stream().map(Resource::new).toList(); }
  /** A folder of static `files`, by name and content, served at the pattern `path` after all handlers. A name that starts with `../` lies beside the folder. */
  public record Resource(Spec spec) {
    public String name() { return spec.text("name"); }
    public String path() { return spec.text("path"); }
    public java.util.Map<String, String> files() { return spec.map("files"); }
    /** The time of all its files. */
    public Optional<Long> lastModified() { return spec.ifPresent("lastModified", () -> spec.number("lastModified", 0)); }
    /** How long they may be cached; with 0, not at all. */
    public Optional<Long> cacheSeconds() { return spec.ifPresent("cacheSeconds", () -> spec.number("cacheSeconds", 0)); }
  }
  public List<ReturnValueHandler> returnValueHandlers() { return spec.specs("returnValueHandlers").stream().map(ReturnValueHandler::new).toList(); }
  /** Claims return values of one type, runs its script, and marks the request as handled. */
  public record ReturnValueHandler(Spec spec) {
    public String name() { return spec.text("name"); }
    public String supports() { return spec.text("supports"); }
    /** Recorded as `handleReturnValue`. */
    public List<Spec> script() { return spec.specs("script"); }
  }
  public List<Servlet> servlets() { return spec.specs("servlets").stream().map(Servlet::new).toList(); }
  /** A plain servlet at one exact path, beside the dispatcher, that implements `methods`. */
  public record Servlet(Spec spec) {
    public String name() { return spec.text("name"); }
    public String path() { return spec.text("path"); }
    public List<String> methods() { return spec.texts("methods"); }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec.specs("script"); }
    /** Its modification time, reported in the call `lastModified`. */
    public Optional<Long> lastModified() { return spec.ifPresent("lastModified", () -> spec.number("lastModified", 0)); }
  }
  public List<Emitter> emitters() { return spec.specs("emitters").stream().map(Emitter::new).toList(); }
  /** A body that scripts add to with `emit`. The application has one object for each entry. */
  public record Emitter(Spec spec) {
    public String name() { return spec.text("name"); }
    /** It sends server-sent events. */
    public boolean events() { return spec.flag("events"); }
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec.ifPresent("timeout", () -> spec.number("timeout", 0)); }
    /** When its request is over, for whatever reason. */
    public List<Spec> onCompletion() { return spec.specs("onCompletion"); }
    /** When the connection has failed. */
    public List<Spec> onError() { return spec.specs("onError"); }
    /** At its timeout. */
    public List<Spec> onTimeout() { return spec.specs("onTimeout"); }
  }
  public List<ThemeResolver> themeResolvers() { return spec.specs("themeResolvers").stream().map(ThemeResolver::new).toList(); }
  /** Always answers `theme`. Its well-known name is `themeResolver`. */
  public record ThemeResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    public String theme() { return spec.text("theme"); }
  }
  public List<Theme> themes() { return spec.specs("themes").stream().map(Theme::new).toList(); }
  /** A theme called `name`, in the registry's theme source. */
  public record Theme(Spec spec) {
    public String name() { return spec.text("name"); }
    public java.util.Map<String, String> entries() { return spec.map("entries"); }
  }
  public List<MultipartResolver> multipartResolvers() { return spec.specs("multipartResolvers").stream().map(MultipartResolver::new).toList(); }
  /** Parses uploads. Its well-known name is `multipartResolver`. */
  public record MultipartResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Before it parses. */
    public List<Spec> resolveMultipart() { return spec.specs("resolveMultipart"); }
    /** Before it cleans up. */
    public List<Spec> cleanupMultipart() { return spec.specs("cleanupMultipart"); }
    /** It takes only `multipart/form-data`. */
    public boolean strict() { return spec.flag("strict"); }
    /** It parses when a part is first read. */
    public boolean lazy() { return spec.flag("lazy"); }
    /** It takes only these methods. */
    public List<String> methods() { return spec.texts("methods"); }
    /** The most bytes in one file. */
    public Optional<Long> maxFileSize() { return spec.ifPresent("maxFileSize", () -> spec.number("maxFileSize", 0)); }
  }
  public List<View> views() { return spec.specs("views").stream().map(View::new).toList(); }
  /** A view. If the application has no `viewResolvers`, these are found by name ahead of the default resolver. */
  public record View(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Renders. */
    public List<Spec> render() { return spec.specs("render"); }
    /** Its static attributes. */
    public java.util.Map<String, String> attributes() { return spec.map("attributes"); }
  }
  public List<ViewResolver> viewResolvers() { return spec.specs("viewResolvers").stream().map(ViewResolver::new).toList(); }
  /** A view resolver. */
  public record ViewResolver(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec.ifPresent("order", () -> spec.number("order", 0)); }
    public String kind() { return spec.text("kind"); }
    /** The views that a named one knows. */
    public List<String> views() { return spec.texts("views"); }
    /** When it is asked for a view. */
    public List<Spec> resolveView() { return spec.specs("resolveView"); }
    /** What a resource one puts before the name. */
    public Optional<String> prefix() { return spec.ifPresent("prefix", () -> spec.text("prefix")); }
    /** What it puts after. */
    public Optional<String> suffix() { return spec.ifPresent("suffix", () -> spec.text("suffix")); }
  }
  public List<ViewNameTranslator> viewNameTranslators() { return spec.specs("viewNameTranslators").stream().map(ViewNameTranslator::new).toList(); }
  /** Supplies a view name where there is none. Its well-known name is `viewNameTranslator`. */
  public record ViewNameTranslator(Spec spec) {
    public String name() { return spec.text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec.ifPresent("registry", () -> spec.text("registry")); }
    /** Goes before the name. */
    public Optional<String> prefix() { return spec.ifPresent("prefix", () -> spec.text("prefix")); }
    /** Goes after the name. */
    public Optional<String> suffix() { return spec.ifPresent("suffix", () -> spec.text("suffix")); }
    /** Replaces the built-in rule: the name is the `view` returned, or none. */
    public List<Spec> translate() { return spec.specs("translate"); }
  }
  /** Switches of the dispatcher and its container. */
  public Settings settings() { return new Settings(spec.spec("settings")); }
  /** Switches of the dispatcher and its container. */
  public record Settings(Spec spec) {
    /** The header in which a request names its API version. */
    public Optional<String> apiVersionHeader() { return spec.ifPresent("apiVersionHeader", () -> spec.text("apiVersionHeader")); }
    /** The query parameter for the same. */
    public Optional<String> apiVersionParameter() { return spec.ifPresent("apiVersionParameter", () -> spec.text("apiVersionParameter")); }
    /** The segment of the path for the same, counted from 0. */
    public Optional<Long> apiVersionSegment() { return spec.ifPresent("apiVersionSegment", () -> spec.number("apiVersionSegment", 0)); }
    /** The version of a request that names none. */
    public Optional<String> defaultApiVersion() { return spec.ifPresent("defaultApiVersion", () -> spec.text("defaultApiVersion")); }
    /** A request must name a version. It must by default, unless there is a default version. */
    public Optional<Boolean> apiVersionRequired() { return spec.ifPresent("apiVersionRequired", () -> spec.flag("apiVersionRequired")); }
    /** Values are converted by a conversion service, as in `boot`. */
    public Optional<Boolean> conversionService() { return spec.ifPresent("conversionService", () -> spec.flag("conversionService")); }
    /** Off: the argument resolvers that take any unmarked argument are removed. */
    public Optional<Boolean> catchAllArguments() { return spec.ifPresent("catchAllArguments", () -> spec.flag("catchAllArguments")); }
    /** The default timeout of async work. */
    public Optional<Long> asyncTimeout() { return spec.ifPresent("asyncTimeout", () -> spec.number("asyncTimeout", 0)); }
    /** A child thread or task inherits the request context. */
    public Optional<Boolean> threadContextInheritable() { return spec.ifPresent("threadContextInheritable", () -> spec.flag("threadContextInheritable")); }
    /** Bodies can be read and written as JSON, as in `boot`. */
    public Optional<Boolean> jsonConverter() { return spec.ifPresent("jsonConverter", () -> spec.flag("jsonConverter")); }
    /** The charset of the built-in converter for texts. */
    public Optional<String> textCharset() { return spec.ifPresent("textCharset", () -> spec.text("textCharset")); }
    /** The dispatcher's name in the container. */
    public Optional<String> dispatcherName() { return spec.ifPresent("dispatcherName", () -> spec.text("dispatcherName")); }
    /** The dispatcher serves only what lies under this prefix. */
    public Optional<String> dispatcherPath() { return spec.ifPresent("dispatcherPath", () -> spec.text("dispatcherPath")); }
    /** The container starts the dispatcher with the application. Off: at its first request. */
    public Optional<Boolean> loadOnStartup() { return spec.ifPresent("loadOnStartup", () -> spec.flag("loadOnStartup")); }
    /** OPTIONS goes through the pipeline. */
    public Optional<Boolean> dispatchOptionsRequest() { return spec.ifPresent("dispatchOptionsRequest", () -> spec.flag("dispatchOptionsRequest")); }
    /** TRACE goes through the pipeline. */
    public Optional<Boolean> dispatchTraceRequest() { return spec.ifPresent("dispatchTraceRequest", () -> spec.flag("dispatchTraceRequest")); }
    /** In `boot`, the answer of /error has the error's message. */
    public Optional<Boolean> errorsShowMessage() { return spec.ifPresent("errorsShowMessage", () -> spec.flag("errorsShowMessage")); }
    /** It has the stack trace. */
    public Optional<Boolean> errorsShowStackTrace() { return spec.ifPresent("errorsShowStackTrace", () -> spec.flag("errorsShowStackTrace")); }
    /** It has the errors of a bound object. */
    public Optional<Boolean> errorsShowBindingErrors() { return spec.ifPresent("errorsShowBindingErrors", () -> spec.flag("errorsShowBindingErrors")); }
    /** That adapter's default for Cache-Control. */
    public Optional<Long> cacheSeconds() { return spec.ifPresent("cacheSeconds", () -> spec.number("cacheSeconds", 0)); }
    /** Takes the place of `cacheSeconds` for a controller with session attributes. */
    public Optional<Long> cacheSecondsForSessionAttributeHandlers() { return spec.ifPresent("cacheSecondsForSessionAttributeHandlers", () -> spec.number("cacheSecondsForSessionAttributeHandlers", 0)); }
    /** The adapter of handler methods takes only these methods. */
    public List<String> supportedMethods() { return spec.texts("supportedMethods"); }
    /** Each dispatch publishes a request-handled event. */
    public Optional<Boolean> publishEvents() { return spec.ifPresent("publishEvents", () -> spec.flag("publishEvents")); }
    /** The log shows parameters. */
    public Optional<Boolean> enableLoggingRequestDetails() { return spec.ifPresent("enableLoggingRequestDetails", () -> spec.flag("enableLoggingRequestDetails")); }
    /** Handler methods are matched by parsed path patterns; off, by Ant patterns. */
    public Optional<Boolean> parsePathPatterns() { return spec.ifPresent("parsePathPatterns", () -> spec.flag("parsePathPatterns")); }
    /** An unmapped request is offered to the exception resolvers. */
    public Optional<Boolean> throwExceptionIfNoHandlerFound() { return spec.ifPresent("throwExceptionIfNoHandlerFound", () -> spec.flag("throwExceptionIfNoHandlerFound")); }
    /** A redirect leaves out the handler's default model. */
    public Optional<Boolean> ignoreDefaultModelOnRedirect() { return spec.ifPresent("ignoreDefaultModelOnRedirect", () -> spec.flag("ignoreDefaultModelOnRedirect")); }
    /** A parameter that goes before Accept. It knows `json`, `txt` and `csv`. */
    public Optional<String> formatParameter() { return spec.ifPresent("formatParameter", () -> spec.text("formatParameter")); }
    /** The media type for a client that takes any. */
    public Optional<String> defaultContentType() { return spec.ifPresent("defaultContentType", () -> spec.text("defaultContentType")); }
    /** Request attributes are restored after an include. */
    public Optional<Boolean> cleanupAfterInclude() { return spec.ifPresent("cleanupAfterInclude", () -> spec.flag("cleanupAfterInclude")); }
    /** An advice of the order 0 answers the framework's own errors with problem details. */
    public Optional<Boolean> problemDetails() { return spec.ifPresent("problemDetails", () -> spec.flag("problemDetails")); }
    /** The configuration from which the dispatcher builds its registry. */
    public Optional<String> contextConfigLocation() { return spec.ifPresent("contextConfigLocation", () -> spec.text("contextConfigLocation")); }
    /** The dispatcher publishes its registry to the container. */
    public Optional<Boolean> publishContext() { return spec.ifPresent("publishContext", () -> spec.flag("publishContext")); }
    /** Off: only the mapping named `handlerMapping` is used. */
    public Optional<Boolean> detectAllHandlerMappings() { return spec.ifPresent("detectAllHandlerMappings", () -> spec.flag("detectAllHandlerMappings")); }
    /** Off: only the adapter named `handlerAdapter` is used. */
    public Optional<Boolean> detectAllHandlerAdapters() { return spec.ifPresent("detectAllHandlerAdapters", () -> spec.flag("detectAllHandlerAdapters")); }
    /** Off: only the resolver named `handlerExceptionResolver` is used. */
    public Optional<Boolean> detectAllHandlerExceptionResolvers() { return spec.ifPresent("detectAllHandlerExceptionResolvers", () -> spec.flag("detectAllHandlerExceptionResolvers")); }
    /** Off: only the resolver named `viewResolver` is used. */
    public Optional<Boolean> detectAllViewResolvers() { return spec.ifPresent("detectAllViewResolvers", () -> spec.flag("detectAllViewResolvers")); }
    /** The container lets TRACE through. */
    public Optional<Boolean> allowTrace() { return spec.ifPresent("allowTrace", () -> spec.flag("allowTrace")); }
    /** That adapter needs an existing session. */
    public Optional<Boolean> requireSession() { return spec.ifPresent("requireSession", () -> spec.flag("requireSession")); }
    /** That adapter runs one session's handlers one at a time. */
    public Optional<Boolean> synchronizeOnSession() { return spec.ifPresent("synchronizeOnSession", () -> spec.flag("synchronizeOnSession")); }
    /** Constraints are checked, as in `boot`. */
    public Optional<Boolean> validation() { return spec.ifPresent("validation", () -> spec.flag("validation")); }
  }
}
