// Generated from the protocol's schema. Do not edit.
package dispatchtck.helper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An application as data. A name that is a keyword of Java's ends in an underscore. */
public record Definition(Spec spec) {
  /** An entry of a list that has a name. */
  public interface Component {
    Spec spec();
    default String name() { return spec().text("name"); }
  }
  /** A component with one main script. */
  public interface Scripted extends Component {
    default List<Spec> script() { return spec().specs("script"); }
    public static final Callback SCRIPT = new Callback("script");
  }
  /** A component that may belong to a controller. */
  public interface Member extends Component {
    default Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<Member, String> CONTROLLER = new Field<>("controller", Member.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
  }
  /** A strategy that the dispatcher looks up. */
  public interface Registered extends Component {
    default Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(Registered owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(Registered owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "registry." + text; }
    }
  }
  /** A strategy that is asked in turn with others. */
  public interface Ranked extends Registered {
    default Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<Ranked, Long> ORDER = new Field<>("order", Ranked.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
  }
  /** The status that a method declares. */
  public interface DeclaredStatus {
    Spec spec();
    default int code() { return spec().integer("code"); }
    default Optional<String> reason() { return spec().ifPresent("reason", () -> spec().text("reason")); }
    public static final Field<DeclaredStatus, String> REASON = new Field<>("reason", DeclaredStatus.class, owner -> owner.spec().ifPresent("reason", () -> owner.spec().text("reason")));
  }
  /** A CORS configuration. */
  public interface CorsPolicy {
    Spec spec();
    default List<String> origins() { return spec().texts("origins"); }
    public static final Field<CorsPolicy, List<String>> ORIGINS = new Field<>("origins", CorsPolicy.class, owner -> owner.spec().ifPresent("origins", () -> owner.spec().texts("origins")));
    default List<String> originPatterns() { return spec().texts("originPatterns"); }
    public static final Field<CorsPolicy, List<String>> ORIGIN_PATTERNS = new Field<>("originPatterns", CorsPolicy.class, owner -> owner.spec().ifPresent("originPatterns", () -> owner.spec().texts("originPatterns")));
    default List<String> methods() { return spec().texts("methods"); }
    public static final Field<CorsPolicy, List<String>> METHODS = new Field<>("methods", CorsPolicy.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    default List<String> headers() { return spec().texts("headers"); }
    public static final Field<CorsPolicy, List<String>> HEADERS = new Field<>("headers", CorsPolicy.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
    default List<String> exposedHeaders() { return spec().texts("exposedHeaders"); }
    public static final Field<CorsPolicy, List<String>> EXPOSED_HEADERS = new Field<>("exposedHeaders", CorsPolicy.class, owner -> owner.spec().ifPresent("exposedHeaders", () -> owner.spec().texts("exposedHeaders")));
    default boolean credentials() { return spec().flag("credentials"); }
    public static final Field<CorsPolicy, Boolean> CREDENTIALS = new Field<>("credentials", CorsPolicy.class, owner -> owner.spec().ifPresent("credentials", () -> owner.spec().flag("credentials")));
    default Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
    public static final Field<CorsPolicy, Long> MAX_AGE = new Field<>("maxAge", CorsPolicy.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
  }
  public List<Deprecation> deprecations() { return spec().specs("deprecations").stream().map(Deprecation::new).toList(); }
  public static final Field<Definition, List<Deprecation>> DEPRECATIONS = new Field<>("deprecations", Definition.class, owner -> owner.spec().ifPresent("deprecations", () -> owner.spec().specs("deprecations").stream().map(Deprecation::new).toList()));
  /** What the answers to requests for the API `version` say of its end. */
  public record Deprecation(Spec spec) {
    public String version() { return spec().text("version"); }
    /** From when it is deprecated. */
    public Optional<Long> date() { return spec().ifPresent("date", () -> spec().number("date", 0)); }
    public static final Field<Deprecation, Long> DATE = new Field<>("deprecations.date", Deprecation.class, owner -> owner.spec().ifPresent("date", () -> owner.spec().number("date", 0)));
    /** A page about that. */
    public Optional<String> link() { return spec().ifPresent("link", () -> spec().text("link")); }
    public static final Field<Deprecation, String> LINK = new Field<>("deprecations.link", Deprecation.class, owner -> owner.spec().ifPresent("link", () -> owner.spec().text("link")));
    /** From when it may no longer be served. */
    public Optional<Long> sunset() { return spec().ifPresent("sunset", () -> spec().number("sunset", 0)); }
    public static final Field<Deprecation, Long> SUNSET = new Field<>("deprecations.sunset", Deprecation.class, owner -> owner.spec().ifPresent("sunset", () -> owner.spec().number("sunset", 0)));
    /** A page about that. */
    public Optional<String> sunsetLink() { return spec().ifPresent("sunsetLink", () -> spec().text("sunsetLink")); }
    public static final Field<Deprecation, String> SUNSET_LINK = new Field<>("deprecations.sunsetLink", Deprecation.class, owner -> owner.spec().ifPresent("sunsetLink", () -> owner.spec().text("sunsetLink")));
  }
  public List<ArgumentResolver> argumentResolvers() { return spec().specs("argumentResolvers").stream().map(ArgumentResolver::new).toList(); }
  public static final Field<Definition, List<ArgumentResolver>> ARGUMENT_RESOLVERS = new Field<>("argumentResolvers", Definition.class, owner -> owner.spec().ifPresent("argumentResolvers", () -> owner.spec().specs("argumentResolvers").stream().map(ArgumentResolver::new).toList()));
  /** Supplies the text `value` for any argument called `argument`. It records the call `resolveArgument`. */
  public record ArgumentResolver(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String argument() { return spec().text("argument"); }
    public String value() { return spec().text("value"); }
  }
  public List<Aspect> aspects() { return spec().specs("aspects").stream().map(Aspect::new).toList(); }
  public static final Field<Definition, List<Aspect>> ASPECTS = new Field<>("aspects", Definition.class, owner -> owner.spec().ifPresent("aspects", () -> owner.spec().specs("aspects").stream().map(Aspect::new).toList()));
  /** Puts a controller behind a proxy, and runs around its handlers. The first is outermost. */
  public record Aspect(Spec spec) implements Component, Member {
    public String name() { return spec().text("name"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<Aspect, String> CONTROLLER = new Field<>("aspects.controller", Aspect.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
    /** Before the handler. */
    public List<Spec> before() { return spec().specs("before"); }
    public static final Callback BEFORE = new Callback("aspects.before");
    /** After the handler, with its error if it threw. */
    public List<Spec> after() { return spec().specs("after"); }
    public static final Callback AFTER = new Callback("aspects.after");
  }
  public List<Task> tasks() { return spec().specs("tasks").stream().map(Task::new).toList(); }
  public static final Field<Definition, List<Task>> TASKS = new Field<>("tasks", Definition.class, owner -> owner.spec().ifPresent("tasks", () -> owner.spec().specs("tasks").stream().map(Task::new).toList()));
  /** Work that runs apart from the request's thread. A trace is not settled while one runs. */
  public record Task(Spec spec) implements Component, Scripted {
    public String name() { return spec().text("name"); }
    /** Recorded as `run`. */
    public List<Spec> script() { return spec().specs("script"); }
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec().ifPresent("timeout", () -> spec().number("timeout", 0)); }
    public static final Field<Task, Long> TIMEOUT = new Field<>("tasks.timeout", Task.class, owner -> owner.spec().ifPresent("timeout", () -> owner.spec().number("timeout", 0)));
    /** The result to use at a timeout. */
    public Optional<Spec> timeoutResult() { return spec().ifPresent("timeoutResult", () -> spec().spec("timeoutResult")); }
    public static final Field<Task, Spec> TIMEOUT_RESULT = new Field<>("tasks.timeoutResult", Task.class, owner -> owner.spec().ifPresent("timeoutResult", () -> owner.spec().spec("timeoutResult")));
  }
  public List<DeferredResult> deferredResults() { return spec().specs("deferredResults").stream().map(DeferredResult::new).toList(); }
  public static final Field<Definition, List<DeferredResult>> DEFERRED_RESULTS = new Field<>("deferredResults", Definition.class, owner -> owner.spec().ifPresent("deferredResults", () -> owner.spec().specs("deferredResults").stream().map(DeferredResult::new).toList()));
  /** A result that some script sets with `complete`. The application has one object for each entry. */
  public record DeferredResult(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec().ifPresent("timeout", () -> spec().number("timeout", 0)); }
    public static final Field<DeferredResult, Long> TIMEOUT = new Field<>("deferredResults.timeout", DeferredResult.class, owner -> owner.spec().ifPresent("timeout", () -> owner.spec().number("timeout", 0)));
    /** The result to use at a timeout. */
    public Optional<Spec> timeoutResult() { return spec().ifPresent("timeoutResult", () -> spec().spec("timeoutResult")); }
    public static final Field<DeferredResult, Spec> TIMEOUT_RESULT = new Field<>("deferredResults.timeoutResult", DeferredResult.class, owner -> owner.spec().ifPresent("timeoutResult", () -> owner.spec().spec("timeoutResult")));
    /** It is the language's own future, which has no timing of its own. A handler returns one that is derived from it. */
    public boolean future() { return spec().flag("future"); }
    public static final Field<DeferredResult, Boolean> FUTURE = new Field<>("deferredResults.future", DeferredResult.class, owner -> owner.spec().ifPresent("future", () -> owner.spec().flag("future")));
    /** For a future: a handler returns it as a reactive single value. Needs the capability `jvm` too. */
    public boolean reactive() { return spec().flag("reactive"); }
    public static final Field<DeferredResult, Boolean> REACTIVE = new Field<>("deferredResults.reactive", DeferredResult.class, owner -> owner.spec().ifPresent("reactive", () -> owner.spec().flag("reactive")));
  }
  public List<AsyncInterceptor> asyncInterceptors() { return spec().specs("asyncInterceptors").stream().map(AsyncInterceptor::new).toList(); }
  public static final Field<Definition, List<AsyncInterceptor>> ASYNC_INTERCEPTORS = new Field<>("asyncInterceptors", Definition.class, owner -> owner.spec().ifPresent("asyncInterceptors", () -> owner.spec().specs("asyncInterceptors").stream().map(AsyncInterceptor::new).toList()));
  /** Wraps tasks and deferred results. */
  public record AsyncInterceptor(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Before the request is suspended. */
    public List<Spec> beforeConcurrentHandling() { return spec().specs("beforeConcurrentHandling"); }
    public static final Callback BEFORE_CONCURRENT_HANDLING = new Callback("asyncInterceptors.beforeConcurrentHandling");
    /** Before the task runs, or before the deferred result is awaited. */
    public List<Spec> preProcess() { return spec().specs("preProcess"); }
    public static final Callback PRE_PROCESS = new Callback("asyncInterceptors.preProcess");
    /** With the result; an error result is recorded as the error. */
    public List<Spec> postProcess() { return spec().specs("postProcess"); }
    public static final Callback POST_PROCESS = new Callback("asyncInterceptors.postProcess");
    /** At a timeout. A returned value becomes the result. */
    public List<Spec> handleTimeout() { return spec().specs("handleTimeout"); }
    public static final Callback HANDLE_TIMEOUT = new Callback("asyncInterceptors.handleTimeout");
    /** When the async request is over. */
    public List<Spec> afterCompletion() { return spec().specs("afterCompletion"); }
    public static final Callback AFTER_COMPLETION = new Callback("asyncInterceptors.afterCompletion");
  }
  public List<Executor> executors() { return spec().specs("executors").stream().map(Executor::new).toList(); }
  public static final Field<Definition, List<Executor>> EXECUTORS = new Field<>("executors", Definition.class, owner -> owner.spec().ifPresent("executors", () -> owner.spec().specs("executors").stream().map(Executor::new).toList()));
  /** Runs the tasks that handlers return. Only the first is used. */
  public record Executor(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** When it is handed a task. */
    public List<Spec> execute() { return spec().specs("execute"); }
    public static final Callback EXECUTE = new Callback("executors.execute");
    /** On the executor's thread, when the task and all that wraps it are over. */
    public List<Spec> afterTask() { return spec().specs("afterTask"); }
    public static final Callback AFTER_TASK = new Callback("executors.afterTask");
  }
  public List<Binder> binders() { return spec().specs("binders").stream().map(Binder::new).toList(); }
  public static final Field<Definition, List<Binder>> BINDERS = new Field<>("binders", Definition.class, owner -> owner.spec().ifPresent("binders", () -> owner.spec().specs("binders").stream().map(Binder::new).toList()));
  /** A binder initialiser that sets the list of fields that may not be bound, unless that is empty. */
  public record Binder(Spec spec) implements Component, Member {
    public String name() { return spec().text("name"); }
    public List<String> disallows() { return spec().texts("disallows"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<Binder, String> CONTROLLER = new Field<>("binders.controller", Binder.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
    /** It sets the list of the only fields that may be bound. */
    public List<String> allows() { return spec().texts("allows"); }
    public static final Field<Binder, List<String>> ALLOWS = new Field<>("binders.allows", Binder.class, owner -> owner.spec().ifPresent("allows", () -> owner.spec().texts("allows")));
    /** It runs only for the argument or the model's entry of this name. */
    public Optional<String> attribute() { return spec().ifPresent("attribute", () -> spec().text("attribute")); }
    public static final Field<Binder, String> ATTRIBUTE = new Field<>("binders.attribute", Binder.class, owner -> owner.spec().ifPresent("attribute", () -> owner.spec().text("attribute")));
  }
  public List<BodyAdvice> bodyAdvice() { return spec().specs("bodyAdvice").stream().map(BodyAdvice::new).toList(); }
  public static final Field<Definition, List<BodyAdvice>> BODY_ADVICE = new Field<>("bodyAdvice", Definition.class, owner -> owner.spec().ifPresent("bodyAdvice", () -> owner.spec().specs("bodyAdvice").stream().map(BodyAdvice::new).toList()));
  /** Runs around the converters. A `body` or `data` that it returns replaces the value. */
  public record BodyAdvice(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Before a converter reads a body. */
    public List<Spec> beforeRead() { return spec().specs("beforeRead"); }
    public static final Callback BEFORE_READ = new Callback("bodyAdvice.beforeRead");
    /** With the value that was read. */
    public List<Spec> afterRead() { return spec().specs("afterRead"); }
    public static final Callback AFTER_READ = new Callback("bodyAdvice.afterRead");
    /** In place of those two, when the body is empty. */
    public List<Spec> emptyBody() { return spec().specs("emptyBody"); }
    public static final Callback EMPTY_BODY = new Callback("bodyAdvice.emptyBody");
    /** With the value that a converter has been chosen to write. */
    public List<Spec> beforeWrite() { return spec().specs("beforeWrite"); }
    public static final Callback BEFORE_WRITE = new Callback("bodyAdvice.beforeWrite");
  }
  public List<CompiledController> compiledControllers() { return spec().specs("compiledControllers").stream().map(CompiledController::new).toList(); }
  public static final Field<Definition, List<CompiledController>> COMPILED_CONTROLLERS = new Field<>("compiledControllers", Definition.class, owner -> owner.spec().ifPresent("compiledControllers", () -> owner.spec().specs("compiledControllers").stream().map(CompiledController::new).toList()));
  /** A controller whose source is fixed, since nothing in a definition may be evaluated. Its application has the properties `shop.catalogue=/catalogue` and `shop.page-size=20`. It answers with a text, and records nothing. Needs the capability `jvm` too. */
  public record CompiledController(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String kind() { return spec().text("kind"); }
    public enum Kind implements Capability {
      PLACEHOLDERS("placeholders"), EXPRESSIONS("expressions"), DEFAULTS("defaults"), COMPOSED("composed"), INHERITED("inherited");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Kind of(CompiledController owner) { return named(owner.kind()); }
      public boolean isIn(CompiledController owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "compiledControllers.kind." + text; }
    }
  }
  public List<Controller> controllers() { return spec().specs("controllers").stream().map(Controller::new).toList(); }
  public static final Field<Definition, List<Controller>> CONTROLLERS = new Field<>("controllers", Definition.class, owner -> owner.spec().ifPresent("controllers", () -> owner.spec().specs("controllers").stream().map(Controller::new).toList()));
  /** Groups handler methods with their exception handlers, model methods and binders. Handlers that name no controller share one; other members that name none share one advice, which comes last. */
  public record Controller(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** A prefix for its handlers' paths. */
    public Optional<String> path() { return spec().ifPresent("path", () -> spec().text("path")); }
    public static final Field<Controller, String> PATH = new Field<>("controllers.path", Controller.class, owner -> owner.spec().ifPresent("path", () -> owner.spec().text("path")));
    /** It is a component, but is not marked as a controller. */
    public boolean unmarked() { return spec().flag("unmarked"); }
    public static final Field<Controller, Boolean> UNMARKED = new Field<>("controllers.unmarked", Controller.class, owner -> owner.spec().ifPresent("unmarked", () -> owner.spec().flag("unmarked")));
    /** Its members apply to every controller, in the order of this list. */
    public boolean advice() { return spec().flag("advice"); }
    public static final Field<Controller, Boolean> ADVICE = new Field<>("controllers.advice", Controller.class, owner -> owner.spec().ifPresent("advice", () -> owner.spec().flag("advice")));
    /** Advice with a lower order comes first; without one, it comes last. */
    public Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<Controller, Long> ORDER = new Field<>("controllers.order", Controller.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
    /** A new instance is made each time that it is looked up. */
    public boolean prototype() { return spec().flag("prototype"); }
    public static final Field<Controller, Boolean> PROTOTYPE = new Field<>("controllers.prototype", Controller.class, owner -> owner.spec().ifPresent("prototype", () -> owner.spec().flag("prototype")));
    /** The HTTP methods that it takes; any, if left out. Register only these: HEAD, OPTIONS and the 405 are the framework's business. */
    public List<String> methods() { return spec().texts("methods"); }
    public static final Field<Controller, List<String>> METHODS = new Field<>("controllers.methods", Controller.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    /** Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`. */
    public List<String> params() { return spec().texts("params"); }
    public static final Field<Controller, List<String>> PARAMS = new Field<>("controllers.params", Controller.class, owner -> owner.spec().ifPresent("params", () -> owner.spec().texts("params")));
    /** Conditions on headers, in the same four forms. */
    public List<String> headers() { return spec().texts("headers"); }
    public static final Field<Controller, List<String>> HEADERS = new Field<>("controllers.headers", Controller.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
    /** Media types of request that it takes. */
    public List<String> consumes() { return spec().texts("consumes"); }
    public static final Field<Controller, List<String>> CONSUMES = new Field<>("controllers.consumes", Controller.class, owner -> owner.spec().ifPresent("consumes", () -> owner.spec().texts("consumes")));
    /** Media types that it answers in. */
    public List<String> produces() { return spec().texts("produces"); }
    public static final Field<Controller, List<String>> PRODUCES = new Field<>("controllers.produces", Controller.class, owner -> owner.spec().ifPresent("produces", () -> owner.spec().texts("produces")));
    /** CORS configuration for all its handlers, to which a handler's own is added. */
    public Optional<Cors> cors() { return spec().ifPresent("cors", () -> new Cors(spec().spec("cors"))); }
    public static final Field<Controller, Cors> CORS = new Field<>("controllers.cors", Controller.class, owner -> owner.spec().ifPresent("cors", () -> new Cors(owner.spec().spec("cors"))));
    /** CORS configuration for all its handlers, to which a handler's own is added. */
    public record Cors(Spec spec) implements CorsPolicy {
      /** Allowed origins; all by default. */
      public List<String> origins() { return spec().texts("origins"); }
      public static final Field<Cors, List<String>> ORIGINS = new Field<>("controllers.cors.origins", Cors.class, owner -> owner.spec().ifPresent("origins", () -> owner.spec().texts("origins")));
      /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
      public List<String> originPatterns() { return spec().texts("originPatterns"); }
      public static final Field<Cors, List<String>> ORIGIN_PATTERNS = new Field<>("controllers.cors.originPatterns", Cors.class, owner -> owner.spec().ifPresent("originPatterns", () -> owner.spec().texts("originPatterns")));
      /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
      public List<String> methods() { return spec().texts("methods"); }
      public static final Field<Cors, List<String>> METHODS = new Field<>("controllers.cors.methods", Cors.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
      /** Allowed request headers; all by default. */
      public List<String> headers() { return spec().texts("headers"); }
      public static final Field<Cors, List<String>> HEADERS = new Field<>("controllers.cors.headers", Cors.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
      /** Response headers that scripts may read. */
      public List<String> exposedHeaders() { return spec().texts("exposedHeaders"); }
      public static final Field<Cors, List<String>> EXPOSED_HEADERS = new Field<>("controllers.cors.exposedHeaders", Cors.class, owner -> owner.spec().ifPresent("exposedHeaders", () -> owner.spec().texts("exposedHeaders")));
      /** Whether credentials are allowed. */
      public boolean credentials() { return spec().flag("credentials"); }
      public static final Field<Cors, Boolean> CREDENTIALS = new Field<>("controllers.cors.credentials", Cors.class, owner -> owner.spec().ifPresent("credentials", () -> owner.spec().flag("credentials")));
      /** Seconds for which a preflight may be cached; 1800 by default. */
      public Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
      public static final Field<Cors, Long> MAX_AGE = new Field<>("controllers.cors.maxAge", Cors.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
    }
    /** In `boot`, it takes the place of the controller for /error. */
    public boolean answersErrors() { return spec().flag("answersErrors"); }
    public static final Field<Controller, Boolean> ANSWERS_ERRORS = new Field<>("controllers.answersErrors", Controller.class, owner -> owner.spec().ifPresent("answersErrors", () -> owner.spec().flag("answersErrors")));
    /** For advice: the only controllers that it applies to. */
    public List<String> advises() { return spec().texts("advises"); }
    public static final Field<Controller, List<String>> ADVISES = new Field<>("controllers.advises", Controller.class, owner -> owner.spec().ifPresent("advises", () -> owner.spec().texts("advises")));
    /** Model entries that it keeps in the session. */
    public List<String> sessionAttributes() { return spec().texts("sessionAttributes"); }
    public static final Field<Controller, List<String>> SESSION_ATTRIBUTES = new Field<>("controllers.sessionAttributes", Controller.class, owner -> owner.spec().ifPresent("sessionAttributes", () -> owner.spec().texts("sessionAttributes")));
    /** It inherits the framework's exception handlers for the framework's own errors. */
    public boolean standardAdvice() { return spec().flag("standardAdvice"); }
    public static final Field<Controller, Boolean> STANDARD_ADVICE = new Field<>("controllers.standardAdvice", Controller.class, owner -> owner.spec().ifPresent("standardAdvice", () -> owner.spec().flag("standardAdvice")));
    /** It leaves the constraints of its methods to a proxy around it. */
    public boolean validated() { return spec().flag("validated"); }
    public static final Field<Controller, Boolean> VALIDATED = new Field<>("controllers.validated", Controller.class, owner -> owner.spec().ifPresent("validated", () -> owner.spec().flag("validated")));
  }
  public List<Converter> converters() { return spec().specs("converters").stream().map(Converter::new).toList(); }
  public static final Field<Definition, List<Converter>> CONVERTERS = new Field<>("converters", Definition.class, owner -> owner.spec().ifPresent("converters", () -> owner.spec().specs("converters").stream().map(Converter::new).toList()));
  /** Reads and writes bodies. These come in this order, ahead of the built-in ones. */
  public record Converter(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String converts() { return spec().text("converts"); }
    public enum Converts implements Capability {
      TEXT("text"), DATA("data");
      public final String text;
      Converts(String text) { this.text = text; }
      private static Converts named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Converts of(Converter owner) { return named(owner.converts()); }
      public boolean isIn(Converter owner) { return owner.spec().mentions("converts." + text); }
      @Override public String capability() { return "converters.converts." + text; }
    }
    public List<String> mediaTypes() { return spec().texts("mediaTypes"); }
    /** It comes after the built-in ones. */
    public boolean last() { return spec().flag("last"); }
    public static final Field<Converter, Boolean> LAST = new Field<>("converters.last", Converter.class, owner -> owner.spec().ifPresent("last", () -> owner.spec().flag("last")));
    /** The `body` or `data` that it returns is the value. */
    public List<Spec> read() { return spec().specs("read"); }
    public static final Callback READ = new Callback("converters.read");
    /** The `body` that it returns is written. */
    public List<Spec> write() { return spec().specs("write"); }
    public static final Callback WRITE = new Callback("converters.write");
  }
  public List<CorsMapping> cors() { return spec().specs("cors").stream().map(CorsMapping::new).toList(); }
  public static final Field<Definition, List<CorsMapping>> CORS = new Field<>("cors", Definition.class, owner -> owner.spec().ifPresent("cors", () -> owner.spec().specs("cors").stream().map(CorsMapping::new).toList()));
  /** Global CORS configuration for a pattern, on the mapping of handler methods. The first match counts. */
  public record CorsMapping(Spec spec) implements CorsPolicy {
    public String path() { return spec().text("path"); }
    /** Allowed origins; all by default. */
    public List<String> origins() { return spec().texts("origins"); }
    public static final Field<CorsMapping, List<String>> ORIGINS = new Field<>("cors.origins", CorsMapping.class, owner -> owner.spec().ifPresent("origins", () -> owner.spec().texts("origins")));
    /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
    public List<String> originPatterns() { return spec().texts("originPatterns"); }
    public static final Field<CorsMapping, List<String>> ORIGIN_PATTERNS = new Field<>("cors.originPatterns", CorsMapping.class, owner -> owner.spec().ifPresent("originPatterns", () -> owner.spec().texts("originPatterns")));
    /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
    public List<String> methods() { return spec().texts("methods"); }
    public static final Field<CorsMapping, List<String>> METHODS = new Field<>("cors.methods", CorsMapping.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    /** Allowed request headers; all by default. */
    public List<String> headers() { return spec().texts("headers"); }
    public static final Field<CorsMapping, List<String>> HEADERS = new Field<>("cors.headers", CorsMapping.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
    /** Response headers that scripts may read. */
    public List<String> exposedHeaders() { return spec().texts("exposedHeaders"); }
    public static final Field<CorsMapping, List<String>> EXPOSED_HEADERS = new Field<>("cors.exposedHeaders", CorsMapping.class, owner -> owner.spec().ifPresent("exposedHeaders", () -> owner.spec().texts("exposedHeaders")));
    /** Whether credentials are allowed. */
    public boolean credentials() { return spec().flag("credentials"); }
    public static final Field<CorsMapping, Boolean> CREDENTIALS = new Field<>("cors.credentials", CorsMapping.class, owner -> owner.spec().ifPresent("credentials", () -> owner.spec().flag("credentials")));
    /** Seconds for which a preflight may be cached; 1800 by default. */
    public Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
    public static final Field<CorsMapping, Long> MAX_AGE = new Field<>("cors.maxAge", CorsMapping.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
  }
  public List<Takeover> takeovers() { return spec().specs("takeovers").stream().map(Takeover::new).toList(); }
  public static final Field<Definition, List<Takeover>> TAKEOVERS = new Field<>("takeovers", Definition.class, owner -> owner.spec().ifPresent("takeovers", () -> owner.spec().specs("takeovers").stream().map(Takeover::new).toList()));
  /** Makes the dispatcher a subclass that replaces its own treatment of `methods`. */
  public record Takeover(Spec spec) implements Component, Scripted {
    public String name() { return spec().text("name"); }
    public List<String> methods() { return spec().texts("methods"); }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec().specs("script"); }
  }
  public List<SetUpHook> setUpHooks() { return spec().specs("setUpHooks").stream().map(SetUpHook::new).toList(); }
  public static final Field<Definition, List<SetUpHook>> SET_UP_HOOKS = new Field<>("setUpHooks", Definition.class, owner -> owner.spec().ifPresent("setUpHooks", () -> owner.spec().specs("setUpHooks").stream().map(SetUpHook::new).toList()));
  /** Makes the dispatcher a subclass with its own setting up of strategies, recorded as `setUp`. */
  public record SetUpHook(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** It sets them up from the parent registry, in place of the dispatcher's own. */
    public boolean parentOnly() { return spec().flag("parentOnly"); }
    public static final Field<SetUpHook, Boolean> PARENT_ONLY = new Field<>("setUpHooks.parentOnly", SetUpHook.class, owner -> owner.spec().ifPresent("parentOnly", () -> owner.spec().flag("parentOnly")));
  }
  public List<ErrorDescriber> errorDescribers() { return spec().specs("errorDescribers").stream().map(ErrorDescriber::new).toList(); }
  public static final Field<Definition, List<ErrorDescriber>> ERROR_DESCRIBERS = new Field<>("errorDescribers", Definition.class, owner -> owner.spec().ifPresent("errorDescribers", () -> owner.spec().specs("errorDescribers").stream().map(ErrorDescriber::new).toList()));
  /** In `boot`, supplies the members of the answer of /error: the usual ones without those that it `omits`, and its `entries`. An application has one at most. */
  public record ErrorDescriber(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public java.util.Map<String, String> entries() { return spec().map("entries"); }
    public List<String> omits() { return spec().texts("omits"); }
  }
  public List<ErrorPage> errorPages() { return spec().specs("errorPages").stream().map(ErrorPage::new).toList(); }
  public static final Field<Definition, List<ErrorPage>> ERROR_PAGES = new Field<>("errorPages", Definition.class, owner -> owner.spec().ifPresent("errorPages", () -> owner.spec().specs("errorPages").stream().map(ErrorPage::new).toList()));
  /** The path to which the container dispatches errors. */
  public record ErrorPage(Spec spec) {
    public String path() { return spec().text("path"); }
    /** For this status only. */
    public Optional<Integer> status() { return spec().ifPresent("status", () -> spec().integer("status")); }
    public static final Field<ErrorPage, Integer> STATUS = new Field<>("errorPages.status", ErrorPage.class, owner -> owner.spec().ifPresent("status", () -> owner.spec().integer("status")));
  }
  public List<ErrorType> errors() { return spec().specs("errors").stream().map(ErrorType::new).toList(); }
  public static final Field<Definition, List<ErrorType>> ERRORS = new Field<>("errors", Definition.class, owner -> owner.spec().ifPresent("errors", () -> owner.spec().specs("errors").stream().map(ErrorType::new).toList()));
  /** Describes an error that scripts throw. */
  public record ErrorType(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** The error type of which it is a special case. */
    public Optional<String> extends_() { return spec().ifPresent("extends", () -> spec().text("extends")); }
    public static final Field<ErrorType, String> EXTENDS = new Field<>("errors.extends", ErrorType.class, owner -> owner.spec().ifPresent("extends", () -> owner.spec().text("extends")));
    /** It is thrown with this error as its cause. */
    public Optional<String> cause() { return spec().ifPresent("cause", () -> spec().text("cause")); }
    public static final Field<ErrorType, String> CAUSE = new Field<>("errors.cause", ErrorType.class, owner -> owner.spec().ifPresent("cause", () -> owner.spec().text("cause")));
    /** The status that the type declares. */
    public Optional<Integer> status() { return spec().ifPresent("status", () -> spec().integer("status")); }
    public static final Field<ErrorType, Integer> STATUS = new Field<>("errors.status", ErrorType.class, owner -> owner.spec().ifPresent("status", () -> owner.spec().integer("status")));
    /** It is the framework's error for a status and a reason that are given where it is thrown. */
    public Optional<Carries> carries() { return spec().ifPresent("carries", () -> new Carries(spec().spec("carries"))); }
    public static final Field<ErrorType, Carries> CARRIES = new Field<>("errors.carries", ErrorType.class, owner -> owner.spec().ifPresent("carries", () -> new Carries(owner.spec().spec("carries"))));
    /** It is the framework's error for a status and a reason that are given where it is thrown. */
    public record Carries(Spec spec) {
      public int status() { return spec().integer("status"); }
      public String reason() { return spec().text("reason"); }
    }
    /** It carries its own model-and-view, with this view name. */
    public Optional<String> view() { return spec().ifPresent("view", () -> spec().text("view")); }
    public static final Field<ErrorType, String> VIEW = new Field<>("errors.view", ErrorType.class, owner -> owner.spec().ifPresent("view", () -> owner.spec().text("view")));
    /** Its family, if not an ordinary error. */
    public Optional<String> category() { return spec().ifPresent("category", () -> spec().text("category")); }
    public enum Category implements Capability {
      IO("io"), SERVLET("servlet"), FATAL("fatal");
      public final String text;
      Category(String text) { this.text = text; }
      private static Category named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Category> of(ErrorType owner) { return owner.category().map(Category::named); }
      public boolean isIn(ErrorType owner) { return owner.spec().mentions("category." + text); }
      @Override public String capability() { return "errors.category." + text; }
    }
    /** It is a Throwable, but neither an Exception nor an Error. Needs the capability `jvm`. */
    public boolean bare() { return spec().flag("bare"); }
    /** It carries its own response, with a problem detail as the body. */
    public Optional<Problem> problem() { return spec().ifPresent("problem", () -> new Problem(spec().spec("problem"))); }
    public static final Field<ErrorType, Problem> PROBLEM = new Field<>("errors.problem", ErrorType.class, owner -> owner.spec().ifPresent("problem", () -> new Problem(owner.spec().spec("problem"))));
    /** It carries its own response, with a problem detail as the body. */
    public record Problem(Spec spec) {
      public int status() { return spec().integer("status"); }
      public String detail() { return spec().text("detail"); }
      /** The response's headers. */
      public java.util.Map<String, String> headers() { return spec().map("headers"); }
      public static final Field<Problem, java.util.Map<String, String>> HEADERS = new Field<>("errors.problem.headers", Problem.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().map("headers")));
    }
  }
  public List<ExceptionHandler> exceptionHandlers() { return spec().specs("exceptionHandlers").stream().map(ExceptionHandler::new).toList(); }
  public static final Field<Definition, List<ExceptionHandler>> EXCEPTION_HANDLERS = new Field<>("exceptionHandlers", Definition.class, owner -> owner.spec().ifPresent("exceptionHandlers", () -> owner.spec().specs("exceptionHandlers").stream().map(ExceptionHandler::new).toList()));
  /** A method that answers for errors of the type `catches`: a thrown error's name, a built-in kind, or `any`. Its argument `error` is the error recorded. */
  public record ExceptionHandler(Spec spec) implements Component, Scripted, Member {
    public String name() { return spec().text("name"); }
    public String catches() { return spec().text("catches"); }
    /** Further types that it answers for. If one matches a cause, it is left open whether the argument is that cause or an error around it. */
    public List<String> alsoCatches() { return spec().texts("alsoCatches"); }
    public static final Field<ExceptionHandler, List<String>> ALSO_CATCHES = new Field<>("exceptionHandlers.alsoCatches", ExceptionHandler.class, owner -> owner.spec().ifPresent("alsoCatches", () -> owner.spec().texts("alsoCatches")));
    /** Media types that it answers in. It is chosen only for a client that accepts one. */
    public List<String> produces() { return spec().texts("produces"); }
    public static final Field<ExceptionHandler, List<String>> PRODUCES = new Field<>("exceptionHandlers.produces", ExceptionHandler.class, owner -> owner.spec().ifPresent("produces", () -> owner.spec().texts("produces")));
    /** It takes the handler that failed as an argument, which `handler` observes. */
    public boolean takesHandler() { return spec().flag("takesHandler"); }
    public static final Field<ExceptionHandler, Boolean> TAKES_HANDLER = new Field<>("exceptionHandlers.takesHandler", ExceptionHandler.class, owner -> owner.spec().ifPresent("takesHandler", () -> owner.spec().flag("takesHandler")));
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<ExceptionHandler, String> CONTROLLER = new Field<>("exceptionHandlers.controller", ExceptionHandler.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
    /** A status declared where the handler is registered, as by an annotation. The framework applies it once the handler has returned. */
    public Optional<ResponseStatus> responseStatus() { return spec().ifPresent("responseStatus", () -> new ResponseStatus(spec().spec("responseStatus"))); }
    public static final Field<ExceptionHandler, ResponseStatus> RESPONSE_STATUS = new Field<>("exceptionHandlers.responseStatus", ExceptionHandler.class, owner -> owner.spec().ifPresent("responseStatus", () -> new ResponseStatus(owner.spec().spec("responseStatus"))));
    /** A status declared where the handler is registered, as by an annotation. The framework applies it once the handler has returned. */
    public record ResponseStatus(Spec spec) implements DeclaredStatus {
      public int code() { return spec().integer("code"); }
      /** Sends the status as an error. */
      public Optional<String> reason() { return spec().ifPresent("reason", () -> spec().text("reason")); }
      public static final Field<ResponseStatus, String> REASON = new Field<>("exceptionHandlers.responseStatus.reason", ResponseStatus.class, owner -> owner.spec().ifPresent("reason", () -> owner.spec().text("reason")));
    }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec().specs("script"); }
    /** It replaces the answer that its controller inherits for the built-in kind `catches`, and returns an entity. */
    public boolean overrides() { return spec().flag("overrides"); }
    public static final Field<ExceptionHandler, Boolean> OVERRIDES = new Field<>("exceptionHandlers.overrides", ExceptionHandler.class, owner -> owner.spec().ifPresent("overrides", () -> owner.spec().flag("overrides")));
  }
  public List<ExceptionResolver> exceptionResolvers() { return spec().specs("exceptionResolvers").stream().map(ExceptionResolver::new).toList(); }
  public static final Field<Definition, List<ExceptionResolver>> EXCEPTION_RESOLVERS = new Field<>("exceptionResolvers", Definition.class, owner -> owner.spec().ifPresent("exceptionResolvers", () -> owner.spec().specs("exceptionResolvers").stream().map(ExceptionResolver::new).toList()));
  /** An exception resolver. */
  public record ExceptionResolver(Spec spec) implements Component, Registered, Ranked {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(ExceptionResolver owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(ExceptionResolver owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "exceptionResolvers.registry." + text; }
    }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<ExceptionResolver, Long> ORDER = new Field<>("exceptionResolvers.order", ExceptionResolver.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
    /** A built-in one, in place of a scripted one. */
    public Optional<String> kind() { return spec().ifPresent("kind", () -> spec().text("kind")); }
    public enum Kind implements Capability {
      EXCEPTION_HANDLERS("exceptionHandlers"), DECLARED_STATUS("declaredStatus"), STANDARD("standard");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Kind> of(ExceptionResolver owner) { return owner.kind().map(Kind::named); }
      public boolean isIn(ExceptionResolver owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "exceptionResolvers.kind." + text; }
    }
    /** For the kind `exceptionHandlers`: it serves simple controllers, and no other handler. */
    public boolean forSimpleControllers() { return spec().flag("forSimpleControllers"); }
    public static final Field<ExceptionResolver, Boolean> FOR_SIMPLE_CONTROLLERS = new Field<>("exceptionResolvers.forSimpleControllers", ExceptionResolver.class, owner -> owner.spec().ifPresent("forSimpleControllers", () -> owner.spec().flag("forSimpleControllers")));
    /** Answers by returning `view`, `model` or `handled`; otherwise it passes. */
    public List<Spec> resolveException() { return spec().specs("resolveException"); }
    public static final Callback RESOLVE_EXCEPTION = new Callback("exceptionResolvers.resolveException");
  }
  public List<Filter> filters() { return spec().specs("filters").stream().map(Filter::new).toList(); }
  public static final Field<Definition, List<Filter>> FILTERS = new Field<>("filters", Definition.class, owner -> owner.spec().ifPresent("filters", () -> owner.spec().specs("filters").stream().map(Filter::new).toList()));
  /** The container's wrapper around every servlet, the dispatcher included. The first is outermost. */
  public record Filter(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Before the rest of the chain. */
    public List<Spec> before() { return spec().specs("before"); }
    public static final Callback BEFORE = new Callback("filters.before");
    /** After it, with the error if one came out, which then travels on. */
    public List<Spec> after() { return spec().specs("after"); }
    public static final Callback AFTER = new Callback("filters.after");
    /** The dispatches that it filters; by default only `request`. */
    public List<String> dispatches() { return spec().texts("dispatches"); }
    public enum Dispatches implements Capability {
      REQUEST("request"), INCLUDE("include"), FORWARD("forward"), ASYNC("async"), ERROR("error");
      public final String text;
      Dispatches(String text) { this.text = text; }
      private static Dispatches named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static List<Dispatches> of(Filter owner) { return owner.dispatches().stream().map(Dispatches::named).toList(); }
      public boolean isIn(Filter owner) { return owner.spec().mentions("dispatches." + text); }
      @Override public String capability() { return "filters.dispatches." + text; }
    }
    /** It filters only these: exact paths, prefixes as in `/api/*`, and extensions as in `*.csv`. A star elsewhere stands for itself. */
    public List<String> urlPatterns() { return spec().texts("urlPatterns"); }
    public static final Field<Filter, List<String>> URL_PATTERNS = new Field<>("filters.urlPatterns", Filter.class, owner -> owner.spec().ifPresent("urlPatterns", () -> owner.spec().texts("urlPatterns")));
    /** In `boot` it is a bean with this order, among Boot's own filters. Lower is further out, and those with none come last. */
    public Optional<Integer> order() { return spec().ifPresent("order", () -> spec().integer("order")); }
    public static final Field<Filter, Integer> ORDER = new Field<>("filters.order", Filter.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().integer("order")));
    /** Binds a request context from before `before` until after `after`. */
    public Optional<String> binds() { return spec().ifPresent("binds", () -> spec().text("binds")); }
    public enum Binds implements Capability {
      ORDINARY("ordinary"), FOREIGN("foreign");
      public final String text;
      Binds(String text) { this.text = text; }
      private static Binds named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Binds> of(Filter owner) { return owner.binds().map(Binds::named); }
      public boolean isIn(Filter owner) { return owner.spec().mentions("binds." + text); }
      @Override public String capability() { return "filters.binds." + text; }
    }
    /** Binds this locale for as long. */
    public Optional<String> locale() { return spec().ifPresent("locale", () -> spec().text("locale")); }
    public static final Field<Filter, String> LOCALE = new Field<>("filters.locale", Filter.class, owner -> owner.spec().ifPresent("locale", () -> owner.spec().text("locale")));
    /** Passes the request on as this user's. */
    public Optional<String> user() { return spec().ifPresent("user", () -> spec().text("user")); }
    public static final Field<Filter, String> USER = new Field<>("filters.user", Filter.class, owner -> owner.spec().ifPresent("user", () -> owner.spec().text("user")));
    /** From before `before`, it keeps a copy of up to this many bytes of what is read from the request's body. */
    public Optional<Integer> cachesRequestBody() { return spec().ifPresent("cachesRequestBody", () -> spec().integer("cachesRequestBody")); }
    public static final Field<Filter, Integer> CACHES_REQUEST_BODY = new Field<>("filters.cachesRequestBody", Filter.class, owner -> owner.spec().ifPresent("cachesRequestBody", () -> owner.spec().integer("cachesRequestBody")));
    /** From before `before` until after `after`, what is written goes into a cache. */
    public boolean cachesResponseBody() { return spec().flag("cachesResponseBody"); }
    public static final Field<Filter, Boolean> CACHES_RESPONSE_BODY = new Field<>("filters.cachesResponseBody", Filter.class, owner -> owner.spec().ifPresent("cachesResponseBody", () -> owner.spec().flag("cachesResponseBody")));
    /** It is the built-in CORS filter, with this configuration for every path. */
    public Optional<Cors> cors() { return spec().ifPresent("cors", () -> new Cors(spec().spec("cors"))); }
    public static final Field<Filter, Cors> CORS = new Field<>("filters.cors", Filter.class, owner -> owner.spec().ifPresent("cors", () -> new Cors(owner.spec().spec("cors"))));
    /** It is the built-in CORS filter, with this configuration for every path. */
    public record Cors(Spec spec) implements CorsPolicy {
      /** Allowed origins; all by default. */
      public List<String> origins() { return spec().texts("origins"); }
      public static final Field<Cors, List<String>> ORIGINS = new Field<>("filters.cors.origins", Cors.class, owner -> owner.spec().ifPresent("origins", () -> owner.spec().texts("origins")));
      /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
      public List<String> originPatterns() { return spec().texts("originPatterns"); }
      public static final Field<Cors, List<String>> ORIGIN_PATTERNS = new Field<>("filters.cors.originPatterns", Cors.class, owner -> owner.spec().ifPresent("originPatterns", () -> owner.spec().texts("originPatterns")));
      /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
      public List<String> methods() { return spec().texts("methods"); }
      public static final Field<Cors, List<String>> METHODS = new Field<>("filters.cors.methods", Cors.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
      /** Allowed request headers; all by default. */
      public List<String> headers() { return spec().texts("headers"); }
      public static final Field<Cors, List<String>> HEADERS = new Field<>("filters.cors.headers", Cors.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
      /** Response headers that scripts may read. */
      public List<String> exposedHeaders() { return spec().texts("exposedHeaders"); }
      public static final Field<Cors, List<String>> EXPOSED_HEADERS = new Field<>("filters.cors.exposedHeaders", Cors.class, owner -> owner.spec().ifPresent("exposedHeaders", () -> owner.spec().texts("exposedHeaders")));
      /** Whether credentials are allowed. */
      public boolean credentials() { return spec().flag("credentials"); }
      public static final Field<Cors, Boolean> CREDENTIALS = new Field<>("filters.cors.credentials", Cors.class, owner -> owner.spec().ifPresent("credentials", () -> owner.spec().flag("credentials")));
      /** Seconds for which a preflight may be cached; 1800 by default. */
      public Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
      public static final Field<Cors, Long> MAX_AGE = new Field<>("filters.cors.maxAge", Cors.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
    }
    /** A built-in one, which has no scripts. It is offered every dispatch, or those of `dispatches`, and still skips those that it has no use for. */
    public Optional<String> kind() { return spec().ifPresent("kind", () -> spec().text("kind")); }
    public enum Kind implements Capability {
      ENCODING("encoding"), FORM_CONTENT("formContent"), HIDDEN_METHOD("hiddenMethod"), FORWARDED("forwarded"), ETAG("etag"), TRIMS_SLASH("trimsSlash"), REDIRECTS_SLASH("redirectsSlash");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Kind> of(Filter owner) { return owner.kind().map(Kind::named); }
      public boolean isIn(Filter owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "filters.kind." + text; }
    }
    /** The charset of an `encoding` filter, if not UTF-8. */
    public Optional<String> charset() { return spec().ifPresent("charset", () -> spec().text("charset")); }
    public static final Field<Filter, String> CHARSET = new Field<>("filters.charset", Filter.class, owner -> owner.spec().ifPresent("charset", () -> owner.spec().text("charset")));
    /** That filter overrides a charset that the request states. */
    public boolean forced() { return spec().flag("forced"); }
    public static final Field<Filter, Boolean> FORCED = new Field<>("filters.forced", Filter.class, owner -> owner.spec().ifPresent("forced", () -> owner.spec().flag("forced")));
    /** It runs once for each request. It is offered every dispatch, or those of `dispatches`, and skips most. */
    public boolean once() { return spec().flag("once"); }
    public static final Field<Filter, Boolean> ONCE = new Field<>("filters.once", Filter.class, owner -> owner.spec().ifPresent("once", () -> owner.spec().flag("once")));
    /** Dispatches that such a filter does not skip. */
    public List<String> asksFor() { return spec().texts("asksFor"); }
    public enum AsksFor implements Capability {
      ASYNC("async"), ERROR("error");
      public final String text;
      AsksFor(String text) { this.text = text; }
      private static AsksFor named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static List<AsksFor> of(Filter owner) { return owner.asksFor().stream().map(AsksFor::named).toList(); }
      public boolean isIn(Filter owner) { return owner.spec().mentions("asksFor." + text); }
      @Override public String capability() { return "filters.asksFor." + text; }
    }
    /** Resolves multipart requests with this resolver, and cleans up after. */
    public Optional<String> multipartResolver() { return spec().ifPresent("multipartResolver", () -> spec().text("multipartResolver")); }
    public static final Field<Filter, String> MULTIPART_RESOLVER = new Field<>("filters.multipartResolver", Filter.class, owner -> owner.spec().ifPresent("multipartResolver", () -> owner.spec().text("multipartResolver")));
    /** The same, with no resolver of its own: the container parses. */
    public boolean resolvesUploads() { return spec().flag("resolvesUploads"); }
    public static final Field<Filter, Boolean> RESOLVES_UPLOADS = new Field<>("filters.resolvesUploads", Filter.class, owner -> owner.spec().ifPresent("resolvesUploads", () -> owner.spec().flag("resolvesUploads")));
  }
  public List<FlashManager> flashManagers() { return spec().specs("flashManagers").stream().map(FlashManager::new).toList(); }
  public static final Field<Definition, List<FlashManager>> FLASH_MANAGERS = new Field<>("flashManagers", Definition.class, owner -> owner.spec().ifPresent("flashManagers", () -> owner.spec().specs("flashManagers").stream().map(FlashManager::new).toList()));
  /** Keeps flash attributes in the session. Its well-known name is `flashMapManager`. */
  public record FlashManager(Spec spec) implements Component, Registered {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(FlashManager owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(FlashManager owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "flashManagers.registry." + text; }
    }
    /** Seconds until flash expires; below zero, it is born expired. */
    public Optional<Long> lifetime() { return spec().ifPresent("lifetime", () -> spec().number("lifetime", 0)); }
    public static final Field<FlashManager, Long> LIFETIME = new Field<>("flashManagers.lifetime", FlashManager.class, owner -> owner.spec().ifPresent("lifetime", () -> owner.spec().number("lifetime", 0)));
  }
  public List<FunctionalRoute> functionalRoutes() { return spec().specs("functionalRoutes").stream().map(FunctionalRoute::new).toList(); }
  public static final Field<Definition, List<FunctionalRoute>> FUNCTIONAL_ROUTES = new Field<>("functionalRoutes", Definition.class, owner -> owner.spec().ifPresent("functionalRoutes", () -> owner.spec().specs("functionalRoutes").stream().map(FunctionalRoute::new).toList()));
  /** A function, with the predicates that must all hold for it; or a group of such. All make one router, in the order of this list. */
  public record FunctionalRoute(Spec spec) implements Component, Scripted {
    public String name() { return spec().text("name"); }
    /** The request has one of these methods. */
    public List<String> methods() { return spec().texts("methods"); }
    public static final Field<FunctionalRoute, List<String>> METHODS = new Field<>("functionalRoutes.methods", FunctionalRoute.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    /** Its path matches one of these patterns. For a group, the start of its path does. */
    public List<String> paths() { return spec().texts("paths"); }
    public static final Field<FunctionalRoute, List<String>> PATHS = new Field<>("functionalRoutes.paths", FunctionalRoute.class, owner -> owner.spec().ifPresent("paths", () -> owner.spec().texts("paths")));
    /** Each of these holds for its parameters: `x`, `!x`, `x=v` or `x!=v`. */
    public List<String> params() { return spec().texts("params"); }
    public static final Field<FunctionalRoute, List<String>> PARAMS = new Field<>("functionalRoutes.params", FunctionalRoute.class, owner -> owner.spec().ifPresent("params", () -> owner.spec().texts("params")));
    /** Its content type is one of these. */
    public List<String> consumes() { return spec().texts("consumes"); }
    public static final Field<FunctionalRoute, List<String>> CONSUMES = new Field<>("functionalRoutes.consumes", FunctionalRoute.class, owner -> owner.spec().ifPresent("consumes", () -> owner.spec().texts("consumes")));
    /** It accepts one of these types. */
    public List<String> accepts() { return spec().texts("accepts"); }
    public static final Field<FunctionalRoute, List<String>> ACCEPTS = new Field<>("functionalRoutes.accepts", FunctionalRoute.class, owner -> owner.spec().ifPresent("accepts", () -> owner.spec().texts("accepts")));
    /** Recorded as `handle`. It has no response to act on, and returns one: a body, data, an entity or a view; by default an empty 200. */
    public List<Spec> script() { return spec().specs("script"); }
    /** It is no function, but the group of the entries that name it. */
    public boolean nests() { return spec().flag("nests"); }
    public static final Field<FunctionalRoute, Boolean> NESTS = new Field<>("functionalRoutes.nests", FunctionalRoute.class, owner -> owner.spec().ifPresent("nests", () -> owner.spec().flag("nests")));
    /** The entry of `functionalRoutes` that nests it. */
    public Optional<String> group() { return spec().ifPresent("group", () -> spec().text("group")); }
    public static final Field<FunctionalRoute, String> GROUP = new Field<>("functionalRoutes.group", FunctionalRoute.class, owner -> owner.spec().ifPresent("group", () -> owner.spec().text("group")));
  }
  public List<RouteFilter> routeFilters() { return spec().specs("routeFilters").stream().map(RouteFilter::new).toList(); }
  public static final Field<Definition, List<RouteFilter>> ROUTE_FILTERS = new Field<>("routeFilters", Definition.class, owner -> owner.spec().ifPresent("routeFilters", () -> owner.spec().specs("routeFilters").stream().map(RouteFilter::new).toList()));
  /** Wraps the functions of its `group`, or all functions. The first is outermost. */
  public record RouteFilter(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Before the function. What it returns is the response, and the function is not called. */
    public List<Spec> before() { return spec().specs("before"); }
    public static final Callback BEFORE = new Callback("routeFilters.before");
    /** After it, with the error if one came out. What it returns takes the place of the response or the error. */
    public List<Spec> after() { return spec().specs("after"); }
    public static final Callback AFTER = new Callback("routeFilters.after");
    /** The entry of `functionalRoutes` that nests it. */
    public Optional<String> group() { return spec().ifPresent("group", () -> spec().text("group")); }
    public static final Field<RouteFilter, String> GROUP = new Field<>("routeFilters.group", RouteFilter.class, owner -> owner.spec().ifPresent("group", () -> owner.spec().text("group")));
  }
  public List<HandlerAdapter> handlerAdapters() { return spec().specs("handlerAdapters").stream().map(HandlerAdapter::new).toList(); }
  public static final Field<Definition, List<HandlerAdapter>> HANDLER_ADAPTERS = new Field<>("handlerAdapters", Definition.class, owner -> owner.spec().ifPresent("handlerAdapters", () -> owner.spec().specs("handlerAdapters").stream().map(HandlerAdapter::new).toList()));
  /** A handler adapter. */
  public record HandlerAdapter(Spec spec) implements Component, Scripted, Registered, Ranked {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(HandlerAdapter owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(HandlerAdapter owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "handlerAdapters.registry." + text; }
    }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<HandlerAdapter, Long> ORDER = new Field<>("handlerAdapters.order", HandlerAdapter.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
    public String kind() { return spec().text("kind"); }
    public enum Kind implements Capability {
      METHOD("method"), CONTROLLER("controller"), REQUEST_HANDLER("requestHandler"), SERVLET("servlet"), CUSTOM("custom");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Kind of(HandlerAdapter owner) { return named(owner.kind()); }
      public boolean isIn(HandlerAdapter owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "handlerAdapters.kind." + text; }
    }
    /** The names of the handlers that a custom one supports. */
    public List<String> supports() { return spec().texts("supports"); }
    public static final Field<HandlerAdapter, List<String>> SUPPORTS = new Field<>("handlerAdapters.supports", HandlerAdapter.class, owner -> owner.spec().ifPresent("supports", () -> owner.spec().texts("supports")));
    /** A custom one's work, recorded as `handle`. */
    public List<Spec> script() { return spec().specs("script"); }
  }
  public List<Handler> handlers() { return spec().specs("handlers").stream().map(Handler::new).toList(); }
  public static final Field<Definition, List<Handler>> HANDLERS = new Field<>("handlers", Definition.class, owner -> owner.spec().ifPresent("handlers", () -> owner.spec().specs("handlers").stream().map(Handler::new).toList()));
  /** Handles requests for its `paths`, each of which matches a whole path and no prefix. It records the call `handle`, with or without a script. If no action ends the script, the response is as the script left it: by default an empty 200. */
  public record Handler(Spec spec) implements Component, Scripted, Member {
    public String name() { return spec().text("name"); }
    /** Path patterns in Spring's syntax, without the context path. An empty list is one empty path. */
    public List<String> paths() { return spec().texts("paths"); }
    /** Recorded as `handle`. A script that returns no value has answered by itself. */
    public List<Spec> script() { return spec().specs("script"); }
    /** What it is, if not a handler method. These kinds take no conditions, and are mapped by component name unless they have a `mapping`. */
    public Optional<String> kind() { return spec().ifPresent("kind", () -> spec().text("kind")); }
    public enum Kind implements Capability {
      CONTROLLER("controller"), REQUEST_HANDLER("requestHandler"), SERVLET("servlet"), CUSTOM("custom");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Kind> of(Handler owner) { return owner.kind().map(Kind::named); }
      public boolean isIn(Handler owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "handlers.kind." + text; }
    }
    /** The table mapping that lists it. */
    public Optional<String> mapping() { return spec().ifPresent("mapping", () -> spec().text("mapping")); }
    public static final Field<Handler, String> MAPPING = new Field<>("handlers.mapping", Handler.class, owner -> owner.spec().ifPresent("mapping", () -> owner.spec().text("mapping")));
    /** Called when the component is first needed. */
    public List<Spec> create() { return spec().specs("create"); }
    public static final Callback CREATE = new Callback("handlers.create");
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<Handler, String> CONTROLLER = new Field<>("handlers.controller", Handler.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
    /** A status declared where the handler is registered, as by an annotation. The framework applies it once the handler has returned. */
    public Optional<ResponseStatus> responseStatus() { return spec().ifPresent("responseStatus", () -> new ResponseStatus(spec().spec("responseStatus"))); }
    public static final Field<Handler, ResponseStatus> RESPONSE_STATUS = new Field<>("handlers.responseStatus", Handler.class, owner -> owner.spec().ifPresent("responseStatus", () -> new ResponseStatus(owner.spec().spec("responseStatus"))));
    /** A status declared where the handler is registered, as by an annotation. The framework applies it once the handler has returned. */
    public record ResponseStatus(Spec spec) implements DeclaredStatus {
      public int code() { return spec().integer("code"); }
      /** Sends the status as an error. */
      public Optional<String> reason() { return spec().ifPresent("reason", () -> spec().text("reason")); }
      public static final Field<ResponseStatus, String> REASON = new Field<>("handlers.responseStatus.reason", ResponseStatus.class, owner -> owner.spec().ifPresent("reason", () -> owner.spec().text("reason")));
    }
    /** The method is private. Needs the capability `jvm`. */
    public boolean private_() { return spec().flag("private"); }
    /** The API version that it serves. With `+` after it, the later ones too. */
    public Optional<String> version() { return spec().ifPresent("version", () -> spec().text("version")); }
    public static final Field<Handler, String> VERSION = new Field<>("handlers.version", Handler.class, owner -> owner.spec().ifPresent("version", () -> owner.spec().text("version")));
    /** The handler's arguments, which the framework finds and converts before it calls the handler. Each is a required text, unless it says otherwise. */
    public List<Argument> arguments() { return spec().specs("arguments").stream().map(Argument::new).toList(); }
    public static final Field<Handler, List<Argument>> ARGUMENTS = new Field<>("handlers.arguments", Handler.class, owner -> owner.spec().ifPresent("arguments", () -> owner.spec().specs("arguments").stream().map(Argument::new).toList()));
    public record Argument(Spec spec) implements Component {
      public String name() { return spec().text("name"); }
      public String from() { return spec().text("from"); }
      public enum From implements Capability {
        PATH("path"), PARAMETER("parameter"), HEADER("header"), COOKIE("cookie"), MATRIX("matrix"), PART("part"), ATTRIBUTE("attribute"), SESSION_ATTRIBUTE("sessionAttribute"), PARAMETERS("parameters"), HEADERS("headers"), VARIABLES("variables"), BODY("body"), MODEL("model"), UNMARKED("unmarked");
        public final String text;
        From(String text) { this.text = text; }
        private static From named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
        public static From of(Argument owner) { return named(owner.from()); }
        public boolean isIn(Argument owner) { return owner.spec().mentions("from." + text); }
        @Override public String capability() { return "handlers.arguments.from." + text; }
      }
      /** The declared type, if not text. */
      public Optional<String> type() { return spec().ifPresent("type", () -> spec().text("type")); }
      public enum Type implements Capability {
        INTEGER("integer"), BOOLEAN("boolean"), SIZE("size"), UUID("uuid"), DECIMAL("decimal"), DATE("date"), DATE_TIME("dateTime"), BYTES("bytes"), INTEGERS("integers"), MULTIMAP("multimap"), HEADERS("headers"), FILE_MAP("fileMap"), FILE_MULTIMAP("fileMultimap"), ORDER("order"), STOCK("stock"), BASKET("basket"), ERRORS("errors"), ENTITY("entity"), LIST("list"), MAP("map"), PROFILE("profile"), TICKET("ticket"), PARCEL("parcel"), LISTING("listing"), USER("user"), METHOD("method"), INPUT("input"), OUTPUT("output"), REQUEST("request"), RESPONSE("response"), SESSION("session"), LOCALE("locale"), MODEL("model");
        public final String text;
        Type(String text) { this.text = text; }
        private static Type named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
        public static Optional<Type> of(Argument owner) { return owner.type().map(Type::named); }
        public boolean isIn(Argument owner) { return owner.spec().mentions("type." + text); }
        @Override public String capability() { return "handlers.arguments.type." + text; }
      }
      /** The value may be missing, and is then observed as null. */
      public boolean optional() { return spec().flag("optional"); }
      public static final Field<Argument, Boolean> OPTIONAL = new Field<>("handlers.arguments.optional", Argument.class, owner -> owner.spec().ifPresent("optional", () -> owner.spec().flag("optional")));
      /** The type lies in a wrapper that may be empty, as in Java's Optional; observed as what it holds. */
      public boolean wrapped() { return spec().flag("wrapped"); }
      public static final Field<Argument, Boolean> WRAPPED = new Field<>("handlers.arguments.wrapped", Argument.class, owner -> owner.spec().ifPresent("wrapped", () -> owner.spec().flag("wrapped")));
      /** The integer or boolean is of a type that has no way to be nothing. */
      public boolean primitive() { return spec().flag("primitive"); }
      public static final Field<Argument, Boolean> PRIMITIVE = new Field<>("handlers.arguments.primitive", Argument.class, owner -> owner.spec().ifPresent("primitive", () -> owner.spec().flag("primitive")));
      /** The type of an entity's body, if not text. */
      public Optional<String> bodyType() { return spec().ifPresent("bodyType", () -> spec().text("bodyType")); }
      public enum BodyType implements Capability {
        ORDER("order"), INTEGERS("integers"), BYTES("bytes");
        public final String text;
        BodyType(String text) { this.text = text; }
        private static BodyType named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
        public static Optional<BodyType> of(Argument owner) { return owner.bodyType().map(BodyType::named); }
        public boolean isIn(Argument owner) { return owner.spec().mentions("bodyType." + text); }
        @Override public String capability() { return "handlers.arguments.bodyType." + text; }
      }
      /** Binding is switched off for this object from the model. */
      public boolean unbound() { return spec().flag("unbound"); }
      public static final Field<Argument, Boolean> UNBOUND = new Field<>("handlers.arguments.unbound", Argument.class, owner -> owner.spec().ifPresent("unbound", () -> owner.spec().flag("unbound")));
      /** What says where it comes from gives no name. `name` is that of the Java parameter alone. Needs the capability `jvm` too. */
      public boolean nameless() { return spec().flag("nameless"); }
      public static final Field<Argument, Boolean> NAMELESS = new Field<>("handlers.arguments.nameless", Argument.class, owner -> owner.spec().ifPresent("nameless", () -> owner.spec().flag("nameless")));
      /** The text that stands in for a missing parameter, header or cookie. It is converted as a sent one is. */
      public Optional<String> default_() { return spec().ifPresent("default", () -> spec().text("default")); }
      public static final Field<Argument, String> DEFAULT = new Field<>("handlers.arguments.default", Argument.class, owner -> owner.spec().ifPresent("default", () -> owner.spec().text("default")));
      /** How a date is written, with `yyyy`, `MM` and `dd` for its digits. */
      public Optional<String> format() { return spec().ifPresent("format", () -> spec().text("format")); }
      public static final Field<Argument, String> FORMAT = new Field<>("handlers.arguments.format", Argument.class, owner -> owner.spec().ifPresent("format", () -> owner.spec().text("format")));
      /** The object is validated once it is bound or read. */
      public boolean validated() { return spec().flag("validated"); }
      public static final Field<Argument, Boolean> VALIDATED = new Field<>("handlers.arguments.validated", Argument.class, owner -> owner.spec().ifPresent("validated", () -> owner.spec().flag("validated")));
      /** A constraint on an integer. */
      public Optional<Long> minimum() { return spec().ifPresent("minimum", () -> spec().number("minimum", 0)); }
      public static final Field<Argument, Long> MINIMUM = new Field<>("handlers.arguments.minimum", Argument.class, owner -> owner.spec().ifPresent("minimum", () -> owner.spec().number("minimum", 0)));
    }
    /** The method is compiled without `-parameters`: only debug information names its parameters. Needs the capability `jvm` too. */
    public boolean debugNamesOnly() { return spec().flag("debugNamesOnly"); }
    public static final Field<Handler, Boolean> DEBUG_NAMES_ONLY = new Field<>("handlers.debugNamesOnly", Handler.class, owner -> owner.spec().ifPresent("debugNamesOnly", () -> owner.spec().flag("debugNamesOnly")));
    /** The method implements a generic one, so its class has a bridge method too. Needs the capability `jvm`. */
    public boolean bridged() { return spec().flag("bridged"); }
    /** The HTTP methods that it takes; any, if left out. Register only these: HEAD, OPTIONS and the 405 are the framework's business. */
    public List<String> methods() { return spec().texts("methods"); }
    public static final Field<Handler, List<String>> METHODS = new Field<>("handlers.methods", Handler.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    /** Conditions on parameters: `x`, `!x`, `x=v` or `x!=v`. */
    public List<String> params() { return spec().texts("params"); }
    public static final Field<Handler, List<String>> PARAMS = new Field<>("handlers.params", Handler.class, owner -> owner.spec().ifPresent("params", () -> owner.spec().texts("params")));
    /** Conditions on headers, in the same four forms. */
    public List<String> headers() { return spec().texts("headers"); }
    public static final Field<Handler, List<String>> HEADERS = new Field<>("handlers.headers", Handler.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
    /** Media types of request that it takes. */
    public List<String> consumes() { return spec().texts("consumes"); }
    public static final Field<Handler, List<String>> CONSUMES = new Field<>("handlers.consumes", Handler.class, owner -> owner.spec().ifPresent("consumes", () -> owner.spec().texts("consumes")));
    /** Media types that it answers in. */
    public List<String> produces() { return spec().texts("produces"); }
    public static final Field<Handler, List<String>> PRODUCES = new Field<>("handlers.produces", Handler.class, owner -> owner.spec().ifPresent("produces", () -> owner.spec().texts("produces")));
    /** Its own CORS configuration. */
    public Optional<Cors> cors() { return spec().ifPresent("cors", () -> new Cors(spec().spec("cors"))); }
    public static final Field<Handler, Cors> CORS = new Field<>("handlers.cors", Handler.class, owner -> owner.spec().ifPresent("cors", () -> new Cors(owner.spec().spec("cors"))));
    /** Its own CORS configuration. */
    public record Cors(Spec spec) implements CorsPolicy {
      /** Allowed origins; all by default. */
      public List<String> origins() { return spec().texts("origins"); }
      public static final Field<Cors, List<String>> ORIGINS = new Field<>("handlers.cors.origins", Cors.class, owner -> owner.spec().ifPresent("origins", () -> owner.spec().texts("origins")));
      /** Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`. */
      public List<String> originPatterns() { return spec().texts("originPatterns"); }
      public static final Field<Cors, List<String>> ORIGIN_PATTERNS = new Field<>("handlers.cors.originPatterns", Cors.class, owner -> owner.spec().ifPresent("originPatterns", () -> owner.spec().texts("originPatterns")));
      /** Allowed methods; by default the handler's own, or else GET, HEAD and POST. */
      public List<String> methods() { return spec().texts("methods"); }
      public static final Field<Cors, List<String>> METHODS = new Field<>("handlers.cors.methods", Cors.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
      /** Allowed request headers; all by default. */
      public List<String> headers() { return spec().texts("headers"); }
      public static final Field<Cors, List<String>> HEADERS = new Field<>("handlers.cors.headers", Cors.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().texts("headers")));
      /** Response headers that scripts may read. */
      public List<String> exposedHeaders() { return spec().texts("exposedHeaders"); }
      public static final Field<Cors, List<String>> EXPOSED_HEADERS = new Field<>("handlers.cors.exposedHeaders", Cors.class, owner -> owner.spec().ifPresent("exposedHeaders", () -> owner.spec().texts("exposedHeaders")));
      /** Whether credentials are allowed. */
      public boolean credentials() { return spec().flag("credentials"); }
      public static final Field<Cors, Boolean> CREDENTIALS = new Field<>("handlers.cors.credentials", Cors.class, owner -> owner.spec().ifPresent("credentials", () -> owner.spec().flag("credentials")));
      /** Seconds for which a preflight may be cached; 1800 by default. */
      public Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
      public static final Field<Cors, Long> MAX_AGE = new Field<>("handlers.cors.maxAge", Cors.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
    }
    /** A `controller` reports this time (-1: unknown), in the call `lastModified`. */
    public Optional<Long> lastModified() { return spec().ifPresent("lastModified", () -> spec().number("lastModified", 0)); }
    public static final Field<Handler, Long> LAST_MODIFIED = new Field<>("handlers.lastModified", Handler.class, owner -> owner.spec().ifPresent("lastModified", () -> owner.spec().number("lastModified", 0)));
    /** A constraint on the `body` that it returns. */
    public boolean notBlank() { return spec().flag("notBlank"); }
    public static final Field<Handler, Boolean> NOT_BLANK = new Field<>("handlers.notBlank", Handler.class, owner -> owner.spec().ifPresent("notBlank", () -> owner.spec().flag("notBlank")));
  }
  public List<Interceptor> interceptors() { return spec().specs("interceptors").stream().map(Interceptor::new).toList(); }
  public static final Field<Definition, List<Interceptor>> INTERCEPTORS = new Field<>("interceptors", Definition.class, owner -> owner.spec().ifPresent("interceptors", () -> owner.spec().specs("interceptors").stream().map(Interceptor::new).toList()));
  /** Wraps handlers. Interceptors are registered in the order of this list. */
  public record Interceptor(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Before the handler. */
    public List<Spec> preHandle() { return spec().specs("preHandle"); }
    public static final Callback PRE_HANDLE = new Callback("interceptors.preHandle");
    /** After the handler, before the view. */
    public List<Spec> postHandle() { return spec().specs("postHandle"); }
    public static final Callback POST_HANDLE = new Callback("interceptors.postHandle");
    /** At the end, with the unresolved error if there is one. */
    public List<Spec> afterCompletion() { return spec().specs("afterCompletion"); }
    public static final Callback AFTER_COMPLETION = new Callback("interceptors.afterCompletion");
    /** In place of the last two, when async work has started. */
    public List<Spec> afterConcurrentHandlingStarted() { return spec().specs("afterConcurrentHandlingStarted"); }
    public static final Callback AFTER_CONCURRENT_HANDLING_STARTED = new Callback("interceptors.afterConcurrentHandlingStarted");
    /** It applies only to these patterns. */
    public List<String> includes() { return spec().texts("includes"); }
    public static final Field<Interceptor, List<String>> INCLUDES = new Field<>("interceptors.includes", Interceptor.class, owner -> owner.spec().ifPresent("includes", () -> owner.spec().texts("includes")));
    /** It does not apply to these patterns. */
    public List<String> excludes() { return spec().texts("excludes"); }
    public static final Field<Interceptor, List<String>> EXCLUDES = new Field<>("interceptors.excludes", Interceptor.class, owner -> owner.spec().ifPresent("excludes", () -> owner.spec().texts("excludes")));
    /** It belongs to this mapping alone. */
    public Optional<String> mapping() { return spec().ifPresent("mapping", () -> spec().text("mapping")); }
    public static final Field<Interceptor, String> MAPPING = new Field<>("interceptors.mapping", Interceptor.class, owner -> owner.spec().ifPresent("mapping", () -> owner.spec().text("mapping")));
    /** It belongs to this handler alone, which is not a handler method. */
    public Optional<String> handler() { return spec().ifPresent("handler", () -> spec().text("handler")); }
    public static final Field<Interceptor, String> HANDLER = new Field<>("interceptors.handler", Interceptor.class, owner -> owner.spec().ifPresent("handler", () -> owner.spec().text("handler")));
    /** It is the built-in interceptor that changes the locale to this parameter's. */
    public Optional<String> localeParameter() { return spec().ifPresent("localeParameter", () -> spec().text("localeParameter")); }
    public static final Field<Interceptor, String> LOCALE_PARAMETER = new Field<>("interceptors.localeParameter", Interceptor.class, owner -> owner.spec().ifPresent("localeParameter", () -> owner.spec().text("localeParameter")));
  }
  public List<Listener> listeners() { return spec().specs("listeners").stream().map(Listener::new).toList(); }
  public static final Field<Definition, List<Listener>> LISTENERS = new Field<>("listeners", Definition.class, owner -> owner.spec().ifPresent("listeners", () -> owner.spec().specs("listeners").stream().map(Listener::new).toList()));
  /** Hears what the dispatcher and the container report. */
  public record Listener(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** For each request-handled event, with its failure cause as the error. */
    public List<Spec> requestHandled() { return spec().specs("requestHandled"); }
    public static final Callback REQUEST_HANDLED = new Callback("listeners.requestHandled");
    /** Each time that a session attribute is stored. */
    public List<Spec> sessionStored() { return spec().specs("sessionStored"); }
    public static final Callback SESSION_STORED = new Callback("listeners.sessionStored");
    /** Turns debug logging on, and records each fact logged as an `observe` of `log`, named `request` (method and URL), `parameters` (`masked`, `shown` or null), `handler`, `view`, `suspended`, `resumed`, `status` or `failed`. The three without a value of their own have `true`. */
    public boolean logs() { return spec().flag("logs"); }
    public static final Field<Listener, Boolean> LOGS = new Field<>("listeners.logs", Listener.class, owner -> owner.spec().ifPresent("logs", () -> owner.spec().flag("logs")));
    /** Further facts of the log, each recorded as an `observe` of `log` under its own name. */
    public List<String> reports() { return spec().texts("reports"); }
    public enum Reports implements Capability {
      RESOLVED("resolved"), UNMAPPED("unmapped");
      public final String text;
      Reports(String text) { this.text = text; }
      private static Reports named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static List<Reports> of(Listener owner) { return owner.reports().stream().map(Reports::named).toList(); }
      public boolean isIn(Listener owner) { return owner.spec().mentions("reports." + text); }
      @Override public String capability() { return "listeners.reports." + text; }
    }
  }
  public List<LocaleResolver> localeResolvers() { return spec().specs("localeResolvers").stream().map(LocaleResolver::new).toList(); }
  public static final Field<Definition, List<LocaleResolver>> LOCALE_RESOLVERS = new Field<>("localeResolvers", Definition.class, owner -> owner.spec().ifPresent("localeResolvers", () -> owner.spec().specs("localeResolvers").stream().map(LocaleResolver::new).toList()));
  /** Answers `locale` until `changeLocale` stores another in the session. Its well-known name is `localeResolver`. */
  public record LocaleResolver(Spec spec) implements Component, Registered {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(LocaleResolver owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(LocaleResolver owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "localeResolvers.registry." + text; }
    }
    public String locale() { return spec().text("locale"); }
    /** It keeps the locale in the cookie of this name, in place of the session. */
    public Optional<String> cookie() { return spec().ifPresent("cookie", () -> spec().text("cookie")); }
    public static final Field<LocaleResolver, String> COOKIE = new Field<>("localeResolvers.cookie", LocaleResolver.class, owner -> owner.spec().ifPresent("cookie", () -> owner.spec().text("cookie")));
  }
  public List<Mapping> mappings() { return spec().specs("mappings").stream().map(Mapping::new).toList(); }
  public static final Field<Definition, List<Mapping>> MAPPINGS = new Field<>("mappings", Definition.class, owner -> owner.spec().ifPresent("mappings", () -> owner.spec().specs("mappings").stream().map(Mapping::new).toList()));
  /** A handler mapping. */
  public record Mapping(Spec spec) implements Component, Registered, Ranked {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(Mapping owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(Mapping owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "mappings.registry." + text; }
    }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<Mapping, Long> ORDER = new Field<>("mappings.order", Mapping.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
    public String kind() { return spec().text("kind"); }
    public enum Kind implements Capability {
      ANNOTATION("annotation"), TABLE("table"), COMPONENT_NAME("componentName");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Kind of(Mapping owner) { return named(owner.kind()); }
      public boolean isIn(Mapping owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "mappings.kind." + text; }
    }
    /** When it is asked for a handler. */
    public List<Spec> getHandler() { return spec().specs("getHandler"); }
    public static final Callback GET_HANDLER = new Callback("mappings.getHandler");
    /** The handler for all that it does not match. */
    public Optional<String> defaultHandler() { return spec().ifPresent("defaultHandler", () -> spec().text("defaultHandler")); }
    public static final Field<Mapping, String> DEFAULT_HANDLER = new Field<>("mappings.defaultHandler", Mapping.class, owner -> owner.spec().ifPresent("defaultHandler", () -> owner.spec().text("defaultHandler")));
    /** A table looks a handler's name up at the request, not at start-up. */
    public boolean lazy() { return spec().flag("lazy"); }
    public static final Field<Mapping, Boolean> LAZY = new Field<>("mappings.lazy", Mapping.class, owner -> owner.spec().ifPresent("lazy", () -> owner.spec().flag("lazy")));
  }
  public List<ModelMethod> modelMethods() { return spec().specs("modelMethods").stream().map(ModelMethod::new).toList(); }
  public static final Field<Definition, List<ModelMethod>> MODEL_METHODS = new Field<>("modelMethods", Definition.class, owner -> owner.spec().ifPresent("modelMethods", () -> owner.spec().specs("modelMethods").stream().map(ModelMethod::new).toList()));
  /** Supplies the model's entry `attribute` before a handler runs. It records the call `supply`. */
  public record ModelMethod(Spec spec) implements Component, Member {
    public String name() { return spec().text("name"); }
    public String attribute() { return spec().text("attribute"); }
    public String value() { return spec().text("value"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<ModelMethod, String> CONTROLLER = new Field<>("modelMethods.controller", ModelMethod.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
    /** Before it gives its value. */
    public List<Spec> supply() { return spec().specs("supply"); }
    public static final Callback SUPPLY = new Callback("modelMethods.supply");
  }
  public List<PathPrefix> pathPrefixes() { return spec().specs("pathPrefixes").stream().map(PathPrefix::new).toList(); }
  public static final Field<Definition, List<PathPrefix>> PATH_PREFIXES = new Field<>("pathPrefixes", Definition.class, owner -> owner.spec().ifPresent("pathPrefixes", () -> owner.spec().specs("pathPrefixes").stream().map(PathPrefix::new).toList()));
  /** Configuration that puts `path` before the paths of the `controllers` that it picks. The first that picks a controller counts. */
  public record PathPrefix(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String path() { return spec().text("path"); }
    public List<String> controllers() { return spec().texts("controllers"); }
  }
  public List<Configuration> configurations() { return spec().specs("configurations").stream().map(Configuration::new).toList(); }
  public static final Field<Definition, List<Configuration>> CONFIGURATIONS = new Field<>("configurations", Definition.class, owner -> owner.spec().ifPresent("configurations", () -> owner.spec().specs("configurations").stream().map(Configuration::new).toList()));
  /** A location, `name`, that holds the dispatcher's own components. Reading it is recorded as `load`. With any, the dispatcher is handed no registry, and the parent registry is the container's root. */
  public record Configuration(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
  }
  public List<Resource> resources() { return spec().specs("resources").stream().map(Resource::new).toList(); }
  public static final Field<Definition, List<Resource>> RESOURCES = new Field<>("resources", Definition.class, owner -> owner.spec().ifPresent("resources", () -> owner.spec().specs("resources").stream().map(Resource::new).toList()));
  /** A folder of static `files`, by name and content, served at the pattern `path` after all handlers. A name that starts with `../` lies beside the folder. */
  public record Resource(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String path() { return spec().text("path"); }
    public java.util.Map<String, String> files() { return spec().map("files"); }
    /** The time of all its files. */
    public Optional<Long> lastModified() { return spec().ifPresent("lastModified", () -> spec().number("lastModified", 0)); }
    public static final Field<Resource, Long> LAST_MODIFIED = new Field<>("resources.lastModified", Resource.class, owner -> owner.spec().ifPresent("lastModified", () -> owner.spec().number("lastModified", 0)));
    /** How long they may be cached; with 0, not at all. */
    public Optional<Long> cacheSeconds() { return spec().ifPresent("cacheSeconds", () -> spec().number("cacheSeconds", 0)); }
    public static final Field<Resource, Long> CACHE_SECONDS = new Field<>("resources.cacheSeconds", Resource.class, owner -> owner.spec().ifPresent("cacheSeconds", () -> owner.spec().number("cacheSeconds", 0)));
    /** Their Cache-Control, in place of `cacheSeconds`. */
    public Optional<String> cacheDirectives() { return spec().ifPresent("cacheDirectives", () -> spec().text("cacheDirectives")); }
    public static final Field<Resource, String> CACHE_DIRECTIVES = new Field<>("resources.cacheDirectives", Resource.class, owner -> owner.spec().ifPresent("cacheDirectives", () -> owner.spec().text("cacheDirectives")));
  }
  public List<FurtherLocation> furtherLocations() { return spec().specs("furtherLocations").stream().map(FurtherLocation::new).toList(); }
  public static final Field<Definition, List<FurtherLocation>> FURTHER_LOCATIONS = new Field<>("furtherLocations", Definition.class, owner -> owner.spec().ifPresent("furtherLocations", () -> owner.spec().specs("furtherLocations").stream().map(FurtherLocation::new).toList()));
  /** More `files` for the entry `folder` of `resources`. They are searched after its own, in the order of this list. */
  public record FurtherLocation(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String folder() { return spec().text("folder"); }
    public java.util.Map<String, String> files() { return spec().map("files"); }
  }
  public List<ReturnValueHandler> returnValueHandlers() { return spec().specs("returnValueHandlers").stream().map(ReturnValueHandler::new).toList(); }
  public static final Field<Definition, List<ReturnValueHandler>> RETURN_VALUE_HANDLERS = new Field<>("returnValueHandlers", Definition.class, owner -> owner.spec().ifPresent("returnValueHandlers", () -> owner.spec().specs("returnValueHandlers").stream().map(ReturnValueHandler::new).toList()));
  /** Claims return values of one type, runs its script, and marks the request as handled. */
  public record ReturnValueHandler(Spec spec) implements Component, Scripted {
    public String name() { return spec().text("name"); }
    public String supports() { return spec().text("supports"); }
    public enum Supports implements Capability {
      RECEIPT("receipt"), NUMBER("number"), TEXT("text");
      public final String text;
      Supports(String text) { this.text = text; }
      private static Supports named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Supports of(ReturnValueHandler owner) { return named(owner.supports()); }
      public boolean isIn(ReturnValueHandler owner) { return owner.spec().mentions("supports." + text); }
      @Override public String capability() { return "returnValueHandlers.supports." + text; }
    }
    /** Recorded as `handleReturnValue`. */
    public List<Spec> script() { return spec().specs("script"); }
  }
  public List<SecurityChain> securityChains() { return spec().specs("securityChains").stream().map(SecurityChain::new).toList(); }
  public static final Field<Definition, List<SecurityChain>> SECURITY_CHAINS = new Field<>("securityChains", Definition.class, owner -> owner.spec().ifPresent("securityChains", () -> owner.spec().specs("securityChains").stream().map(SecurityChain::new).toList()));
  /** The framework's security filter, ahead of `filters`. It knows the user whom the header `X-User` names, through a filter that runs once for each request. It sends the error 401 to anyone else, and 403 to a user whom it refuses. It has no sessions, logins, CSRF tokens or headers of its own. Answer 501 to more than one. */
  public record SecurityChain(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Patterns of the paths that need no user. */
    public List<String> open() { return spec().texts("open"); }
    public static final Field<SecurityChain, List<String>> OPEN = new Field<>("securityChains.open", SecurityChain.class, owner -> owner.spec().ifPresent("open", () -> owner.spec().texts("open")));
    /** Patterns of the paths that it refuses to everyone, even if they are open. */
    public List<String> barred() { return spec().texts("barred"); }
    public static final Field<SecurityChain, List<String>> BARRED = new Field<>("securityChains.barred", SecurityChain.class, owner -> owner.spec().ifPresent("barred", () -> owner.spec().texts("barred")));
    /** Dispatches that it lets through, whatever their path. */
    public List<String> openDispatches() { return spec().texts("openDispatches"); }
    public enum OpenDispatches implements Capability {
      FORWARD("forward"), ASYNC("async"), ERROR("error");
      public final String text;
      OpenDispatches(String text) { this.text = text; }
      private static OpenDispatches named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static List<OpenDispatches> of(SecurityChain owner) { return owner.openDispatches().stream().map(OpenDispatches::named).toList(); }
      public boolean isIn(SecurityChain owner) { return owner.spec().mentions("openDispatches." + text); }
      @Override public String capability() { return "securityChains.openDispatches." + text; }
    }
    /** The user is saved on the request, for its later dispatches. */
    public boolean keepsUser() { return spec().flag("keepsUser"); }
    public static final Field<SecurityChain, Boolean> KEEPS_USER = new Field<>("securityChains.keepsUser", SecurityChain.class, owner -> owner.spec().ifPresent("keepsUser", () -> owner.spec().flag("keepsUser")));
    /** It has no way to ask who the client is, and sends 403 in place of 401. */
    public boolean noEntryPoint() { return spec().flag("noEntryPoint"); }
    public static final Field<SecurityChain, Boolean> NO_ENTRY_POINT = new Field<>("securityChains.noEntryPoint", SecurityChain.class, owner -> owner.spec().ifPresent("noEntryPoint", () -> owner.spec().flag("noEntryPoint")));
    /** It first applies the CORS configuration that the dispatcher has for the request. */
    public boolean decidesCors() { return spec().flag("decidesCors"); }
    public static final Field<SecurityChain, Boolean> DECIDES_CORS = new Field<>("securityChains.decidesCors", SecurityChain.class, owner -> owner.spec().ifPresent("decidesCors", () -> owner.spec().flag("decidesCors")));
  }
  public List<Servlet> servlets() { return spec().specs("servlets").stream().map(Servlet::new).toList(); }
  public static final Field<Definition, List<Servlet>> SERVLETS = new Field<>("servlets", Definition.class, owner -> owner.spec().ifPresent("servlets", () -> owner.spec().specs("servlets").stream().map(Servlet::new).toList()));
  /** A plain servlet at one exact path, beside the dispatcher, that implements `methods`. */
  public record Servlet(Spec spec) implements Component, Scripted {
    public String name() { return spec().text("name"); }
    public String path() { return spec().text("path"); }
    public List<String> methods() { return spec().texts("methods"); }
    /** Recorded as `handle`. */
    public List<Spec> script() { return spec().specs("script"); }
    /** Its modification time, reported in the call `lastModified`. */
    public Optional<Long> lastModified() { return spec().ifPresent("lastModified", () -> spec().number("lastModified", 0)); }
    public static final Field<Servlet, Long> LAST_MODIFIED = new Field<>("servlets.lastModified", Servlet.class, owner -> owner.spec().ifPresent("lastModified", () -> owner.spec().number("lastModified", 0)));
  }
  public List<Emitter> emitters() { return spec().specs("emitters").stream().map(Emitter::new).toList(); }
  public static final Field<Definition, List<Emitter>> EMITTERS = new Field<>("emitters", Definition.class, owner -> owner.spec().ifPresent("emitters", () -> owner.spec().specs("emitters").stream().map(Emitter::new).toList()));
  /** A body that scripts add to with `emit`. The application has one object for each entry. */
  public record Emitter(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** It sends server-sent events. */
    public boolean events() { return spec().flag("events"); }
    public static final Field<Emitter, Boolean> EVENTS = new Field<>("emitters.events", Emitter.class, owner -> owner.spec().ifPresent("events", () -> owner.spec().flag("events")));
    /** Its own timeout. */
    public Optional<Long> timeout() { return spec().ifPresent("timeout", () -> spec().number("timeout", 0)); }
    public static final Field<Emitter, Long> TIMEOUT = new Field<>("emitters.timeout", Emitter.class, owner -> owner.spec().ifPresent("timeout", () -> owner.spec().number("timeout", 0)));
    /** When its request is over, for whatever reason. */
    public List<Spec> onCompletion() { return spec().specs("onCompletion"); }
    public static final Callback ON_COMPLETION = new Callback("emitters.onCompletion");
    /** When the connection has failed. */
    public List<Spec> onError() { return spec().specs("onError"); }
    public static final Callback ON_ERROR = new Callback("emitters.onError");
    /** At its timeout. */
    public List<Spec> onTimeout() { return spec().specs("onTimeout"); }
    public static final Callback ON_TIMEOUT = new Callback("emitters.onTimeout");
    /** A handler returns it as a reactive stream, which has no other field. Needs the capability `jvm` too. */
    public Optional<String> reactive() { return spec().ifPresent("reactive", () -> spec().text("reactive")); }
    public enum Reactive implements Capability {
      TEXTS("texts"), OBJECTS("objects");
      public final String text;
      Reactive(String text) { this.text = text; }
      private static Reactive named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Reactive> of(Emitter owner) { return owner.reactive().map(Reactive::named); }
      public boolean isIn(Emitter owner) { return owner.spec().mentions("reactive." + text); }
      @Override public String capability() { return "emitters.reactive." + text; }
    }
  }
  public List<ThemeResolver> themeResolvers() { return spec().specs("themeResolvers").stream().map(ThemeResolver::new).toList(); }
  public static final Field<Definition, List<ThemeResolver>> THEME_RESOLVERS = new Field<>("themeResolvers", Definition.class, owner -> owner.spec().ifPresent("themeResolvers", () -> owner.spec().specs("themeResolvers").stream().map(ThemeResolver::new).toList()));
  /** Always answers `theme`. Its well-known name is `themeResolver`. */
  public record ThemeResolver(Spec spec) implements Component, Registered {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(ThemeResolver owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(ThemeResolver owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "themeResolvers.registry." + text; }
    }
    public String theme() { return spec().text("theme"); }
  }
  public List<Theme> themes() { return spec().specs("themes").stream().map(Theme::new).toList(); }
  public static final Field<Definition, List<Theme>> THEMES = new Field<>("themes", Definition.class, owner -> owner.spec().ifPresent("themes", () -> owner.spec().specs("themes").stream().map(Theme::new).toList()));
  /** A theme called `name`, in the registry's theme source. */
  public record Theme(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public java.util.Map<String, String> entries() { return spec().map("entries"); }
  }
  public List<MultipartResolver> multipartResolvers() { return spec().specs("multipartResolvers").stream().map(MultipartResolver::new).toList(); }
  public static final Field<Definition, List<MultipartResolver>> MULTIPART_RESOLVERS = new Field<>("multipartResolvers", Definition.class, owner -> owner.spec().ifPresent("multipartResolvers", () -> owner.spec().specs("multipartResolvers").stream().map(MultipartResolver::new).toList()));
  /** Parses uploads. Its well-known name is `multipartResolver`. */
  public record MultipartResolver(Spec spec) implements Component, Registered {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(MultipartResolver owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(MultipartResolver owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "multipartResolvers.registry." + text; }
    }
    /** Before it parses. */
    public List<Spec> resolveMultipart() { return spec().specs("resolveMultipart"); }
    public static final Callback RESOLVE_MULTIPART = new Callback("multipartResolvers.resolveMultipart");
    /** Before it cleans up. */
    public List<Spec> cleanupMultipart() { return spec().specs("cleanupMultipart"); }
    public static final Callback CLEANUP_MULTIPART = new Callback("multipartResolvers.cleanupMultipart");
    /** It takes only `multipart/form-data`. */
    public boolean strict() { return spec().flag("strict"); }
    public static final Field<MultipartResolver, Boolean> STRICT = new Field<>("multipartResolvers.strict", MultipartResolver.class, owner -> owner.spec().ifPresent("strict", () -> owner.spec().flag("strict")));
    /** It parses when a part is first read. */
    public boolean lazy() { return spec().flag("lazy"); }
    public static final Field<MultipartResolver, Boolean> LAZY = new Field<>("multipartResolvers.lazy", MultipartResolver.class, owner -> owner.spec().ifPresent("lazy", () -> owner.spec().flag("lazy")));
    /** It takes only these methods. */
    public List<String> methods() { return spec().texts("methods"); }
    public static final Field<MultipartResolver, List<String>> METHODS = new Field<>("multipartResolvers.methods", MultipartResolver.class, owner -> owner.spec().ifPresent("methods", () -> owner.spec().texts("methods")));
    /** The most bytes in one file. */
    public Optional<Long> maxFileSize() { return spec().ifPresent("maxFileSize", () -> spec().number("maxFileSize", 0)); }
    public static final Field<MultipartResolver, Long> MAX_FILE_SIZE = new Field<>("multipartResolvers.maxFileSize", MultipartResolver.class, owner -> owner.spec().ifPresent("maxFileSize", () -> owner.spec().number("maxFileSize", 0)));
  }
  public List<Validator> validators() { return spec().specs("validators").stream().map(Validator::new).toList(); }
  public static final Field<Definition, List<Validator>> VALIDATORS = new Field<>("validators", Definition.class, owner -> owner.spec().ifPresent("validators", () -> owner.spec().specs("validators").stream().map(Validator::new).toList()));
  /** A validator of the application's own, which joins the constraints of each argument that is `validated`. It records the call `validate`, and finds fault with the `item` of an order if that is the text `rejects`. */
  public record Validator(Spec spec) implements Component, Member {
    public String name() { return spec().text("name"); }
    public String rejects() { return spec().text("rejects"); }
    /** The entry of `controllers` that it belongs to. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<Validator, String> CONTROLLER = new Field<>("validators.controller", Validator.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
  }
  public List<ValueConverter> valueConverters() { return spec().specs("valueConverters").stream().map(ValueConverter::new).toList(); }
  public static final Field<Definition, List<ValueConverter>> VALUE_CONVERTERS = new Field<>("valueConverters", Definition.class, owner -> owner.spec().ifPresent("valueConverters", () -> owner.spec().specs("valueConverters").stream().map(ValueConverter::new).toList()));
  /** Reads a text as a `size`: `entries` has the constant for each text, and it refuses any other. It joins the application's conversion service. */
  public record ValueConverter(Spec spec) implements Component, Member {
    public String name() { return spec().text("name"); }
    public java.util.Map<String, String> entries() { return spec().map("entries"); }
    /** A binder initialiser of this entry of `controllers` registers it instead. */
    public Optional<String> controller() { return spec().ifPresent("controller", () -> spec().text("controller")); }
    public static final Field<ValueConverter, String> CONTROLLER = new Field<>("valueConverters.controller", ValueConverter.class, owner -> owner.spec().ifPresent("controller", () -> owner.spec().text("controller")));
  }
  public List<ViewController> viewControllers() { return spec().specs("viewControllers").stream().map(ViewController::new).toList(); }
  public static final Field<Definition, List<ViewController>> VIEW_CONTROLLERS = new Field<>("viewControllers", Definition.class, owner -> owner.spec().ifPresent("viewControllers", () -> owner.spec().specs("viewControllers").stream().map(ViewController::new).toList()));
  /** Answers for the pattern `path` by configuration alone, and records nothing. Its mapping follows that of handler methods, and precedes that of static files. */
  public record ViewController(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    public String path() { return spec().text("path"); }
    /** The name of the view that it renders. With no `status` either, the default name. */
    public Optional<String> view() { return spec().ifPresent("view", () -> spec().text("view")); }
    public static final Field<ViewController, String> VIEW = new Field<>("viewControllers.view", ViewController.class, owner -> owner.spec().ifPresent("view", () -> owner.spec().text("view")));
    /** Where it redirects to, in place of a view. */
    public Optional<String> target() { return spec().ifPresent("target", () -> spec().text("target")); }
    public static final Field<ViewController, String> TARGET = new Field<>("viewControllers.target", ViewController.class, owner -> owner.spec().ifPresent("target", () -> owner.spec().text("target")));
    /** The redirect takes the request's query along. */
    public boolean keepsQuery() { return spec().flag("keepsQuery"); }
    public static final Field<ViewController, Boolean> KEEPS_QUERY = new Field<>("viewControllers.keepsQuery", ViewController.class, owner -> owner.spec().ifPresent("keepsQuery", () -> owner.spec().flag("keepsQuery")));
    /** Its status. With no view and no target, that is the whole answer. */
    public Optional<Integer> status() { return spec().ifPresent("status", () -> spec().integer("status")); }
    public static final Field<ViewController, Integer> STATUS = new Field<>("viewControllers.status", ViewController.class, owner -> owner.spec().ifPresent("status", () -> owner.spec().integer("status")));
  }
  public List<View> views() { return spec().specs("views").stream().map(View::new).toList(); }
  public static final Field<Definition, List<View>> VIEWS = new Field<>("views", Definition.class, owner -> owner.spec().ifPresent("views", () -> owner.spec().specs("views").stream().map(View::new).toList()));
  /** A view. If the application has no `viewResolvers`, these are found by name ahead of the default resolver. */
  public record View(Spec spec) implements Component {
    public String name() { return spec().text("name"); }
    /** Renders. */
    public List<Spec> render() { return spec().specs("render"); }
    public static final Callback RENDER = new Callback("views.render");
    /** Its static attributes. */
    public java.util.Map<String, String> attributes() { return spec().map("attributes"); }
    public static final Field<View, java.util.Map<String, String>> ATTRIBUTES = new Field<>("views.attributes", View.class, owner -> owner.spec().ifPresent("attributes", () -> owner.spec().map("attributes")));
  }
  public List<ViewResolver> viewResolvers() { return spec().specs("viewResolvers").stream().map(ViewResolver::new).toList(); }
  public static final Field<Definition, List<ViewResolver>> VIEW_RESOLVERS = new Field<>("viewResolvers", Definition.class, owner -> owner.spec().ifPresent("viewResolvers", () -> owner.spec().specs("viewResolvers").stream().map(ViewResolver::new).toList()));
  /** A view resolver. */
  public record ViewResolver(Spec spec) implements Component, Registered, Ranked {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(ViewResolver owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(ViewResolver owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "viewResolvers.registry." + text; }
    }
    /** Lower comes first; without one, it comes last. */
    public Optional<Long> order() { return spec().ifPresent("order", () -> spec().number("order", 0)); }
    public static final Field<ViewResolver, Long> ORDER = new Field<>("viewResolvers.order", ViewResolver.class, owner -> owner.spec().ifPresent("order", () -> owner.spec().number("order", 0)));
    public String kind() { return spec().text("kind"); }
    public enum Kind implements Capability {
      NAMED("named"), RESOURCE("resource");
      public final String text;
      Kind(String text) { this.text = text; }
      private static Kind named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Kind of(ViewResolver owner) { return named(owner.kind()); }
      public boolean isIn(ViewResolver owner) { return owner.spec().mentions("kind." + text); }
      @Override public String capability() { return "viewResolvers.kind." + text; }
    }
    /** The views that a named one knows. */
    public List<String> views() { return spec().texts("views"); }
    public static final Field<ViewResolver, List<String>> VIEWS = new Field<>("viewResolvers.views", ViewResolver.class, owner -> owner.spec().ifPresent("views", () -> owner.spec().texts("views")));
    /** When it is asked for a view. */
    public List<Spec> resolveView() { return spec().specs("resolveView"); }
    public static final Callback RESOLVE_VIEW = new Callback("viewResolvers.resolveView");
    /** What a resource one puts before the name. */
    public Optional<String> prefix() { return spec().ifPresent("prefix", () -> spec().text("prefix")); }
    public static final Field<ViewResolver, String> PREFIX = new Field<>("viewResolvers.prefix", ViewResolver.class, owner -> owner.spec().ifPresent("prefix", () -> owner.spec().text("prefix")));
    /** What it puts after. */
    public Optional<String> suffix() { return spec().ifPresent("suffix", () -> spec().text("suffix")); }
    public static final Field<ViewResolver, String> SUFFIX = new Field<>("viewResolvers.suffix", ViewResolver.class, owner -> owner.spec().ifPresent("suffix", () -> owner.spec().text("suffix")));
  }
  public List<ViewNameTranslator> viewNameTranslators() { return spec().specs("viewNameTranslators").stream().map(ViewNameTranslator::new).toList(); }
  public static final Field<Definition, List<ViewNameTranslator>> VIEW_NAME_TRANSLATORS = new Field<>("viewNameTranslators", Definition.class, owner -> owner.spec().ifPresent("viewNameTranslators", () -> owner.spec().specs("viewNameTranslators").stream().map(ViewNameTranslator::new).toList()));
  /** Supplies a view name where there is none. Its well-known name is `viewNameTranslator`. */
  public record ViewNameTranslator(Spec spec) implements Component, Registered {
    public String name() { return spec().text("name"); }
    /** Where it is registered, if not in the dispatcher's own registry. */
    public Optional<String> registry() { return spec().ifPresent("registry", () -> spec().text("registry")); }
    public enum Registry implements Capability {
      PARENT("parent"), REFRESHED("refreshed");
      public final String text;
      Registry(String text) { this.text = text; }
      private static Registry named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Registry> of(ViewNameTranslator owner) { return owner.registry().map(Registry::named); }
      public boolean isIn(ViewNameTranslator owner) { return owner.spec().mentions("registry." + text); }
      @Override public String capability() { return "viewNameTranslators.registry." + text; }
    }
    /** Goes before the name. */
    public Optional<String> prefix() { return spec().ifPresent("prefix", () -> spec().text("prefix")); }
    public static final Field<ViewNameTranslator, String> PREFIX = new Field<>("viewNameTranslators.prefix", ViewNameTranslator.class, owner -> owner.spec().ifPresent("prefix", () -> owner.spec().text("prefix")));
    /** Goes after the name. */
    public Optional<String> suffix() { return spec().ifPresent("suffix", () -> spec().text("suffix")); }
    public static final Field<ViewNameTranslator, String> SUFFIX = new Field<>("viewNameTranslators.suffix", ViewNameTranslator.class, owner -> owner.spec().ifPresent("suffix", () -> owner.spec().text("suffix")));
    /** Replaces the built-in rule: the name is the `view` returned, or none. */
    public List<Spec> translate() { return spec().specs("translate"); }
    public static final Callback TRANSLATE = new Callback("viewNameTranslators.translate");
  }
  /** Switches of the dispatcher and its container. */
  public Settings settings() { return new Settings(spec().spec("settings")); }
  /** Switches of the dispatcher and its container. */
  public record Settings(Spec spec) {
    /** The header in which a request names its API version. */
    public Optional<String> apiVersionHeader() { return spec().ifPresent("apiVersionHeader", () -> spec().text("apiVersionHeader")); }
    public static final Field<Settings, String> API_VERSION_HEADER = new Field<>("settings.apiVersionHeader", Settings.class, owner -> owner.spec().ifPresent("apiVersionHeader", () -> owner.spec().text("apiVersionHeader")));
    /** The query parameter in which a request names its API version. */
    public Optional<String> apiVersionParameter() { return spec().ifPresent("apiVersionParameter", () -> spec().text("apiVersionParameter")); }
    public static final Field<Settings, String> API_VERSION_PARAMETER = new Field<>("settings.apiVersionParameter", Settings.class, owner -> owner.spec().ifPresent("apiVersionParameter", () -> owner.spec().text("apiVersionParameter")));
    /** The path segment that names the API version, counted from 0. */
    public Optional<Long> apiVersionSegment() { return spec().ifPresent("apiVersionSegment", () -> spec().number("apiVersionSegment", 0)); }
    public static final Field<Settings, Long> API_VERSION_SEGMENT = new Field<>("settings.apiVersionSegment", Settings.class, owner -> owner.spec().ifPresent("apiVersionSegment", () -> owner.spec().number("apiVersionSegment", 0)));
    /** The media type whose parameter `version` names the API version. */
    public Optional<String> apiVersionMediaType() { return spec().ifPresent("apiVersionMediaType", () -> spec().text("apiVersionMediaType")); }
    public static final Field<Settings, String> API_VERSION_MEDIA_TYPE = new Field<>("settings.apiVersionMediaType", Settings.class, owner -> owner.spec().ifPresent("apiVersionMediaType", () -> owner.spec().text("apiVersionMediaType")));
    /** The version of a request that names none. */
    public Optional<String> defaultApiVersion() { return spec().ifPresent("defaultApiVersion", () -> spec().text("defaultApiVersion")); }
    public static final Field<Settings, String> DEFAULT_API_VERSION = new Field<>("settings.defaultApiVersion", Settings.class, owner -> owner.spec().ifPresent("defaultApiVersion", () -> owner.spec().text("defaultApiVersion")));
    /** A request must name a version. It must by default, unless there is a default version. */
    public Optional<Boolean> apiVersionRequired() { return spec().ifPresent("apiVersionRequired", () -> spec().flag("apiVersionRequired")); }
    public static final Field<Settings, Boolean> API_VERSION_REQUIRED = new Field<>("settings.apiVersionRequired", Settings.class, owner -> owner.spec().ifPresent("apiVersionRequired", () -> owner.spec().flag("apiVersionRequired")));
    /** Values are converted by a conversion service, as in `boot`. */
    public Optional<Boolean> conversionService() { return spec().ifPresent("conversionService", () -> spec().flag("conversionService")); }
    public static final Field<Settings, Boolean> CONVERSION_SERVICE = new Field<>("settings.conversionService", Settings.class, owner -> owner.spec().ifPresent("conversionService", () -> owner.spec().flag("conversionService")));
    /** Off: the argument resolvers that take any unmarked argument are removed. */
    public Optional<Boolean> catchAllArguments() { return spec().ifPresent("catchAllArguments", () -> spec().flag("catchAllArguments")); }
    public static final Field<Settings, Boolean> CATCH_ALL_ARGUMENTS = new Field<>("settings.catchAllArguments", Settings.class, owner -> owner.spec().ifPresent("catchAllArguments", () -> owner.spec().flag("catchAllArguments")));
    /** The default timeout of async work. */
    public Optional<Long> asyncTimeout() { return spec().ifPresent("asyncTimeout", () -> spec().number("asyncTimeout", 0)); }
    public static final Field<Settings, Long> ASYNC_TIMEOUT = new Field<>("settings.asyncTimeout", Settings.class, owner -> owner.spec().ifPresent("asyncTimeout", () -> owner.spec().number("asyncTimeout", 0)));
    /** Off: in `boot`, the application configures Spring MVC itself, in place of Boot. */
    public Optional<Boolean> mvcAutoConfiguration() { return spec().ifPresent("mvcAutoConfiguration", () -> spec().flag("mvcAutoConfiguration")); }
    public static final Field<Settings, Boolean> MVC_AUTO_CONFIGURATION = new Field<>("settings.mvcAutoConfiguration", Settings.class, owner -> owner.spec().ifPresent("mvcAutoConfiguration", () -> owner.spec().flag("mvcAutoConfiguration")));
    /** Off: in `boot`, static files are not mapped to `/**`. */
    public Optional<Boolean> staticMappings() { return spec().ifPresent("staticMappings", () -> spec().flag("staticMappings")); }
    public static final Field<Settings, Boolean> STATIC_MAPPINGS = new Field<>("settings.staticMappings", Settings.class, owner -> owner.spec().ifPresent("staticMappings", () -> owner.spec().flag("staticMappings")));
    /** In `boot`, the container compresses responses with gzip. */
    public Optional<Boolean> compression() { return spec().ifPresent("compression", () -> spec().flag("compression")); }
    public static final Field<Settings, Boolean> COMPRESSION = new Field<>("settings.compression", Settings.class, owner -> owner.spec().ifPresent("compression", () -> owner.spec().flag("compression")));
    /** The fewest bytes that the container compresses, where it knows the length. */
    public Optional<Integer> compressionMinSize() { return spec().ifPresent("compressionMinSize", () -> spec().integer("compressionMinSize")); }
    public static final Field<Settings, Integer> COMPRESSION_MIN_SIZE = new Field<>("settings.compressionMinSize", Settings.class, owner -> owner.spec().ifPresent("compressionMinSize", () -> owner.spec().integer("compressionMinSize")));
    /** A child thread or task inherits the request context. */
    public Optional<Boolean> threadContextInheritable() { return spec().ifPresent("threadContextInheritable", () -> spec().flag("threadContextInheritable")); }
    public static final Field<Settings, Boolean> THREAD_CONTEXT_INHERITABLE = new Field<>("settings.threadContextInheritable", Settings.class, owner -> owner.spec().ifPresent("threadContextInheritable", () -> owner.spec().flag("threadContextInheritable")));
    /** Bodies can be read and written as JSON, as in `boot`. A framework that always can declares it too, and answers 501 to `false`. */
    public Optional<Boolean> jsonConverter() { return spec().ifPresent("jsonConverter", () -> spec().flag("jsonConverter")); }
    public static final Field<Settings, Boolean> JSON_CONVERTER = new Field<>("settings.jsonConverter", Settings.class, owner -> owner.spec().ifPresent("jsonConverter", () -> owner.spec().flag("jsonConverter")));
    /** The charset of the built-in converter for texts. */
    public Optional<String> textCharset() { return spec().ifPresent("textCharset", () -> spec().text("textCharset")); }
    public static final Field<Settings, String> TEXT_CHARSET = new Field<>("settings.textCharset", Settings.class, owner -> owner.spec().ifPresent("textCharset", () -> owner.spec().text("textCharset")));
    /** The dispatcher's name in the container. */
    public Optional<String> dispatcherName() { return spec().ifPresent("dispatcherName", () -> spec().text("dispatcherName")); }
    public static final Field<Settings, String> DISPATCHER_NAME = new Field<>("settings.dispatcherName", Settings.class, owner -> owner.spec().ifPresent("dispatcherName", () -> owner.spec().text("dispatcherName")));
    /** The dispatcher serves only what lies under this prefix. */
    public Optional<String> dispatcherPath() { return spec().ifPresent("dispatcherPath", () -> spec().text("dispatcherPath")); }
    public static final Field<Settings, String> DISPATCHER_PATH = new Field<>("settings.dispatcherPath", Settings.class, owner -> owner.spec().ifPresent("dispatcherPath", () -> owner.spec().text("dispatcherPath")));
    /** The container starts the dispatcher with the application. Off: at its first request. */
    public Optional<Boolean> loadOnStartup() { return spec().ifPresent("loadOnStartup", () -> spec().flag("loadOnStartup")); }
    public static final Field<Settings, Boolean> LOAD_ON_STARTUP = new Field<>("settings.loadOnStartup", Settings.class, owner -> owner.spec().ifPresent("loadOnStartup", () -> owner.spec().flag("loadOnStartup")));
    /** OPTIONS goes through the pipeline. */
    public Optional<Boolean> dispatchOptionsRequest() { return spec().ifPresent("dispatchOptionsRequest", () -> spec().flag("dispatchOptionsRequest")); }
    public static final Field<Settings, Boolean> DISPATCH_OPTIONS_REQUEST = new Field<>("settings.dispatchOptionsRequest", Settings.class, owner -> owner.spec().ifPresent("dispatchOptionsRequest", () -> owner.spec().flag("dispatchOptionsRequest")));
    /** TRACE goes through the pipeline. */
    public Optional<Boolean> dispatchTraceRequest() { return spec().ifPresent("dispatchTraceRequest", () -> spec().flag("dispatchTraceRequest")); }
    public static final Field<Settings, Boolean> DISPATCH_TRACE_REQUEST = new Field<>("settings.dispatchTraceRequest", Settings.class, owner -> owner.spec().ifPresent("dispatchTraceRequest", () -> owner.spec().flag("dispatchTraceRequest")));
    /** In `boot`, the answer of /error has the error's message. */
    public Optional<Boolean> errorsShowMessage() { return spec().ifPresent("errorsShowMessage", () -> spec().flag("errorsShowMessage")); }
    public static final Field<Settings, Boolean> ERRORS_SHOW_MESSAGE = new Field<>("settings.errorsShowMessage", Settings.class, owner -> owner.spec().ifPresent("errorsShowMessage", () -> owner.spec().flag("errorsShowMessage")));
    /** In `boot`, the answer of /error has the stack trace. */
    public Optional<Boolean> errorsShowStackTrace() { return spec().ifPresent("errorsShowStackTrace", () -> spec().flag("errorsShowStackTrace")); }
    public static final Field<Settings, Boolean> ERRORS_SHOW_STACK_TRACE = new Field<>("settings.errorsShowStackTrace", Settings.class, owner -> owner.spec().ifPresent("errorsShowStackTrace", () -> owner.spec().flag("errorsShowStackTrace")));
    /** In `boot`, the answer of /error has the errors of a bound object. */
    public Optional<Boolean> errorsShowBindingErrors() { return spec().ifPresent("errorsShowBindingErrors", () -> spec().flag("errorsShowBindingErrors")); }
    public static final Field<Settings, Boolean> ERRORS_SHOW_BINDING_ERRORS = new Field<>("settings.errorsShowBindingErrors", Settings.class, owner -> owner.spec().ifPresent("errorsShowBindingErrors", () -> owner.spec().flag("errorsShowBindingErrors")));
    /** In `boot`, the path that takes the place of /error. */
    public Optional<String> errorPath() { return spec().ifPresent("errorPath", () -> spec().text("errorPath")); }
    public static final Field<Settings, String> ERROR_PATH = new Field<>("settings.errorPath", Settings.class, owner -> owner.spec().ifPresent("errorPath", () -> owner.spec().text("errorPath")));
    /** A returned file can be written, as in `boot`. */
    public Optional<Boolean> fileConverter() { return spec().ifPresent("fileConverter", () -> spec().flag("fileConverter")); }
    public static final Field<Settings, Boolean> FILE_CONVERTER = new Field<>("settings.fileConverter", Settings.class, owner -> owner.spec().ifPresent("fileConverter", () -> owner.spec().flag("fileConverter")));
    /** The default for Cache-Control in the adapter of handler methods. */
    public Optional<Long> cacheSeconds() { return spec().ifPresent("cacheSeconds", () -> spec().number("cacheSeconds", 0)); }
    public static final Field<Settings, Long> CACHE_SECONDS = new Field<>("settings.cacheSeconds", Settings.class, owner -> owner.spec().ifPresent("cacheSeconds", () -> owner.spec().number("cacheSeconds", 0)));
    /** Takes the place of `cacheSeconds` for a controller with session attributes. */
    public Optional<Long> cacheSecondsForSessionAttributeHandlers() { return spec().ifPresent("cacheSecondsForSessionAttributeHandlers", () -> spec().number("cacheSecondsForSessionAttributeHandlers", 0)); }
    public static final Field<Settings, Long> CACHE_SECONDS_FOR_SESSION_ATTRIBUTE_HANDLERS = new Field<>("settings.cacheSecondsForSessionAttributeHandlers", Settings.class, owner -> owner.spec().ifPresent("cacheSecondsForSessionAttributeHandlers", () -> owner.spec().number("cacheSecondsForSessionAttributeHandlers", 0)));
    /** The adapter of handler methods takes only these methods. */
    public List<String> supportedMethods() { return spec().texts("supportedMethods"); }
    public static final Field<Settings, List<String>> SUPPORTED_METHODS = new Field<>("settings.supportedMethods", Settings.class, owner -> owner.spec().ifPresent("supportedMethods", () -> owner.spec().texts("supportedMethods")));
    /** How the JSON converter names an object's fields: `snake` or `kebab`. */
    public Optional<String> jsonNaming() { return spec().ifPresent("jsonNaming", () -> spec().text("jsonNaming")); }
    public enum JsonNaming implements Capability {
      SNAKE("snake"), KEBAB("kebab");
      public final String text;
      JsonNaming(String text) { this.text = text; }
      private static JsonNaming named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<JsonNaming> of(Settings owner) { return owner.jsonNaming().map(JsonNaming::named); }
      public boolean isIn(Settings owner) { return owner.spec().mentions("jsonNaming." + text); }
      @Override public String capability() { return "settings.jsonNaming." + text; }
    }
    /** Each dispatch publishes a request-handled event. */
    public Optional<Boolean> publishEvents() { return spec().ifPresent("publishEvents", () -> spec().flag("publishEvents")); }
    public static final Field<Settings, Boolean> PUBLISH_EVENTS = new Field<>("settings.publishEvents", Settings.class, owner -> owner.spec().ifPresent("publishEvents", () -> owner.spec().flag("publishEvents")));
    /** The log shows parameters. */
    public Optional<Boolean> enableLoggingRequestDetails() { return spec().ifPresent("enableLoggingRequestDetails", () -> spec().flag("enableLoggingRequestDetails")); }
    public static final Field<Settings, Boolean> ENABLE_LOGGING_REQUEST_DETAILS = new Field<>("settings.enableLoggingRequestDetails", Settings.class, owner -> owner.spec().ifPresent("enableLoggingRequestDetails", () -> owner.spec().flag("enableLoggingRequestDetails")));
    /** Handler methods are matched by parsed path patterns; off, by Ant patterns. */
    public Optional<Boolean> parsePathPatterns() { return spec().ifPresent("parsePathPatterns", () -> spec().flag("parsePathPatterns")); }
    public static final Field<Settings, Boolean> PARSE_PATH_PATTERNS = new Field<>("settings.parsePathPatterns", Settings.class, owner -> owner.spec().ifPresent("parsePathPatterns", () -> owner.spec().flag("parsePathPatterns")));
    /** An unmapped request is offered to the exception resolvers. */
    public Optional<Boolean> throwExceptionIfNoHandlerFound() { return spec().ifPresent("throwExceptionIfNoHandlerFound", () -> spec().flag("throwExceptionIfNoHandlerFound")); }
    public static final Field<Settings, Boolean> THROW_EXCEPTION_IF_NO_HANDLER_FOUND = new Field<>("settings.throwExceptionIfNoHandlerFound", Settings.class, owner -> owner.spec().ifPresent("throwExceptionIfNoHandlerFound", () -> owner.spec().flag("throwExceptionIfNoHandlerFound")));
    /** A redirect leaves out the handler's default model. */
    public Optional<Boolean> ignoreDefaultModelOnRedirect() { return spec().ifPresent("ignoreDefaultModelOnRedirect", () -> spec().flag("ignoreDefaultModelOnRedirect")); }
    public static final Field<Settings, Boolean> IGNORE_DEFAULT_MODEL_ON_REDIRECT = new Field<>("settings.ignoreDefaultModelOnRedirect", Settings.class, owner -> owner.spec().ifPresent("ignoreDefaultModelOnRedirect", () -> owner.spec().flag("ignoreDefaultModelOnRedirect")));
    /** A parameter that goes before Accept. It knows `json`, `txt` and `csv`. */
    public Optional<String> formatParameter() { return spec().ifPresent("formatParameter", () -> spec().text("formatParameter")); }
    public static final Field<Settings, String> FORMAT_PARAMETER = new Field<>("settings.formatParameter", Settings.class, owner -> owner.spec().ifPresent("formatParameter", () -> owner.spec().text("formatParameter")));
    /** The media type for a client that takes any. */
    public Optional<String> defaultContentType() { return spec().ifPresent("defaultContentType", () -> spec().text("defaultContentType")); }
    public static final Field<Settings, String> DEFAULT_CONTENT_TYPE = new Field<>("settings.defaultContentType", Settings.class, owner -> owner.spec().ifPresent("defaultContentType", () -> owner.spec().text("defaultContentType")));
    /** Request attributes are restored after an include. */
    public Optional<Boolean> cleanupAfterInclude() { return spec().ifPresent("cleanupAfterInclude", () -> spec().flag("cleanupAfterInclude")); }
    public static final Field<Settings, Boolean> CLEANUP_AFTER_INCLUDE = new Field<>("settings.cleanupAfterInclude", Settings.class, owner -> owner.spec().ifPresent("cleanupAfterInclude", () -> owner.spec().flag("cleanupAfterInclude")));
    /** An advice of the order 0, registered after all others, answers the framework's own errors with problem details. */
    public Optional<Boolean> problemDetails() { return spec().ifPresent("problemDetails", () -> spec().flag("problemDetails")); }
    public static final Field<Settings, Boolean> PROBLEM_DETAILS = new Field<>("settings.problemDetails", Settings.class, owner -> owner.spec().ifPresent("problemDetails", () -> owner.spec().flag("problemDetails")));
    /** The configuration from which the dispatcher builds its registry. */
    public Optional<String> contextConfigLocation() { return spec().ifPresent("contextConfigLocation", () -> spec().text("contextConfigLocation")); }
    public static final Field<Settings, String> CONTEXT_CONFIG_LOCATION = new Field<>("settings.contextConfigLocation", Settings.class, owner -> owner.spec().ifPresent("contextConfigLocation", () -> owner.spec().text("contextConfigLocation")));
    /** The dispatcher publishes its registry to the container. */
    public Optional<Boolean> publishContext() { return spec().ifPresent("publishContext", () -> spec().flag("publishContext")); }
    public static final Field<Settings, Boolean> PUBLISH_CONTEXT = new Field<>("settings.publishContext", Settings.class, owner -> owner.spec().ifPresent("publishContext", () -> owner.spec().flag("publishContext")));
    /** Off: only the mapping named `handlerMapping` is used. */
    public Optional<Boolean> detectAllHandlerMappings() { return spec().ifPresent("detectAllHandlerMappings", () -> spec().flag("detectAllHandlerMappings")); }
    public static final Field<Settings, Boolean> DETECT_ALL_HANDLER_MAPPINGS = new Field<>("settings.detectAllHandlerMappings", Settings.class, owner -> owner.spec().ifPresent("detectAllHandlerMappings", () -> owner.spec().flag("detectAllHandlerMappings")));
    /** Off: only the adapter named `handlerAdapter` is used. */
    public Optional<Boolean> detectAllHandlerAdapters() { return spec().ifPresent("detectAllHandlerAdapters", () -> spec().flag("detectAllHandlerAdapters")); }
    public static final Field<Settings, Boolean> DETECT_ALL_HANDLER_ADAPTERS = new Field<>("settings.detectAllHandlerAdapters", Settings.class, owner -> owner.spec().ifPresent("detectAllHandlerAdapters", () -> owner.spec().flag("detectAllHandlerAdapters")));
    /** Off: only the resolver named `handlerExceptionResolver` is used. */
    public Optional<Boolean> detectAllHandlerExceptionResolvers() { return spec().ifPresent("detectAllHandlerExceptionResolvers", () -> spec().flag("detectAllHandlerExceptionResolvers")); }
    public static final Field<Settings, Boolean> DETECT_ALL_HANDLER_EXCEPTION_RESOLVERS = new Field<>("settings.detectAllHandlerExceptionResolvers", Settings.class, owner -> owner.spec().ifPresent("detectAllHandlerExceptionResolvers", () -> owner.spec().flag("detectAllHandlerExceptionResolvers")));
    /** Off: only the resolver named `viewResolver` is used. */
    public Optional<Boolean> detectAllViewResolvers() { return spec().ifPresent("detectAllViewResolvers", () -> spec().flag("detectAllViewResolvers")); }
    public static final Field<Settings, Boolean> DETECT_ALL_VIEW_RESOLVERS = new Field<>("settings.detectAllViewResolvers", Settings.class, owner -> owner.spec().ifPresent("detectAllViewResolvers", () -> owner.spec().flag("detectAllViewResolvers")));
    /** The container lets TRACE through. */
    public Optional<Boolean> allowTrace() { return spec().ifPresent("allowTrace", () -> spec().flag("allowTrace")); }
    public static final Field<Settings, Boolean> ALLOW_TRACE = new Field<>("settings.allowTrace", Settings.class, owner -> owner.spec().ifPresent("allowTrace", () -> owner.spec().flag("allowTrace")));
    /** The adapter of handler methods needs an existing session. */
    public Optional<Boolean> requireSession() { return spec().ifPresent("requireSession", () -> spec().flag("requireSession")); }
    public static final Field<Settings, Boolean> REQUIRE_SESSION = new Field<>("settings.requireSession", Settings.class, owner -> owner.spec().ifPresent("requireSession", () -> owner.spec().flag("requireSession")));
    /** The adapter of handler methods runs one session's handlers one at a time. */
    public Optional<Boolean> synchronizeOnSession() { return spec().ifPresent("synchronizeOnSession", () -> spec().flag("synchronizeOnSession")); }
    public static final Field<Settings, Boolean> SYNCHRONIZE_ON_SESSION = new Field<>("settings.synchronizeOnSession", Settings.class, owner -> owner.spec().ifPresent("synchronizeOnSession", () -> owner.spec().flag("synchronizeOnSession")));
    /** Constraints are checked, as in `boot`. */
    public Optional<Boolean> validation() { return spec().ifPresent("validation", () -> spec().flag("validation")); }
    public static final Field<Settings, Boolean> VALIDATION = new Field<>("settings.validation", Settings.class, owner -> owner.spec().ifPresent("validation", () -> owner.spec().flag("validation")));
    /** A controller that is `validated` gets its proxy, as in `boot`. */
    public Optional<Boolean> validatingProxies() { return spec().ifPresent("validatingProxies", () -> spec().flag("validatingProxies")); }
    public static final Field<Settings, Boolean> VALIDATING_PROXIES = new Field<>("settings.validatingProxies", Settings.class, owner -> owner.spec().ifPresent("validatingProxies", () -> owner.spec().flag("validatingProxies")));
    /** The entry of `validators` that all controllers use in place of the constraints. */
    public Optional<String> globalValidator() { return spec().ifPresent("globalValidator", () -> spec().text("globalValidator")); }
    public static final Field<Settings, String> GLOBAL_VALIDATOR = new Field<>("settings.globalValidator", Settings.class, owner -> owner.spec().ifPresent("globalValidator", () -> owner.spec().text("globalValidator")));
    /** The format of a date that declares none. It needs a conversion service. */
    public Optional<String> dateFormat() { return spec().ifPresent("dateFormat", () -> spec().text("dateFormat")); }
    public static final Field<Settings, String> DATE_FORMAT = new Field<>("settings.dateFormat", Settings.class, owner -> owner.spec().ifPresent("dateFormat", () -> owner.spec().text("dateFormat")));
    /** Jackson's XML module is on the class path, and nothing is configured for it. Needs the capability `jvm` too. */
    public Optional<Boolean> xmlLibrary() { return spec().ifPresent("xmlLibrary", () -> spec().flag("xmlLibrary")); }
    public static final Field<Settings, Boolean> XML_LIBRARY = new Field<>("settings.xmlLibrary", Settings.class, owner -> owner.spec().ifPresent("xmlLibrary", () -> owner.spec().flag("xmlLibrary")));
  }
}
