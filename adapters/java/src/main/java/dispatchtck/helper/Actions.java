// Generated from the protocol's schema. Do not edit.
package dispatchtck.helper;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Every action that a script can have. */
public final class Actions {
  /** The verbs that end a script with a value. */
  public static final Set<String> RETURNING = Set.of("task", "deferred", "handled", "file", "refuse", "decimal", "model", "problem", "body", "entity", "data", "value", "echo", "nothing", "stream", "emitter", "view", "viewObject");

  private Actions() {}

  public static final Verb<Observe> OBSERVE = new Verb<>("observe", Observe::new);
  /** Records the call `observe`, with `what`, `name` and the `value` found (null for nothing). The script goes on. */
  public record Observe(Spec spec) {
    public String what() { return spec().text("what"); }
    public enum What implements Capability {
      ARGUMENT("argument"), ARGUMENT_PART("argumentPart"), MODEL_ERRORS("modelErrors"), EXECUTOR("executor"), ACCEPTED("accepted"), ATTRIBUTE("attribute"), ADVISED_BODY("advisedBody"), CACHED_REQUEST_BODY("cachedRequestBody"), CACHED_RESPONSE_BODY("cachedResponseBody"), URL_FROM_REQUEST("urlFromRequest"), URL_FROM_CONTEXT_PATH("urlFromContextPath"), URL_FROM_SERVLET_PREFIX("urlFromServletPrefix"), CONTEXT_OWNER("contextOwner"), CONTEXT_REQUEST_PATH("contextRequestPath"), CONTEXT_STATUS("contextStatus"), CONTEXT_ATTRIBUTE("contextAttribute"), CONTEXT_SESSION_ATTRIBUTE("contextSessionAttribute"), KEPT_ATTRIBUTE("keptAttribute"), INSTANCE("instance"), ERROR_ATTRIBUTE("errorAttribute"), ERROR_DETAIL("errorDetail"), ERROR_REASON("errorReason"), ERROR_HEADER("errorHeader"), INPUT_FLASH("inputFlash"), OUTPUT_FLASH("outputFlash"), ROUTE_VARIABLES("routeVariables"), BODY_AS_TEXT("bodyAsText"), BODY_AS_DATA("bodyAsData"), HANDLER("handler"), EVENT("event"), EVENT_SOURCE("eventSource"), EVENT_MENTIONS("eventMentions"), LOCALE("locale"), PATH_VARIABLES("pathVariables"), MATCHED_PATTERN("matchedPattern"), MATCHED_HANDLER("matchedHandler"), PARSED_PATH("parsedPath"), MAPPING_NAMED("mappingNamed"), MODEL_ATTRIBUTE("modelAttribute"), EXPOSED("exposed"), PUBLISHED_REGISTRY("publishedRegistry"), METHOD("method"), PATH("path"), URL("url"), HEADER("header"), PARAMETER("parameter"), REQUEST_BODY("requestBody"), COMMITTED("committed"), SESSION_ATTRIBUTE("sessionAttribute"), SENT("sent"), THEME_ENTRY("themeEntry"), THEME("theme"), MULTIPART("multipart"), FILES("files"), VIEW_NAME("viewName"), VIEW_LOCALE("viewLocale");
      public final String text;
      What(String text) { this.text = text; }
      private static What named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static What of(Observe owner) { return named(owner.what()); }
      public boolean isIn(Observe owner) { return owner.spec().mentions("what." + text); }
      @Override public String capability() { return "observe." + text; }
    }
    /** Which one, for the observations that need it. */
    public Optional<String> name() { return spec().ifPresent("name", () -> spec().text("name")); }
  }

  public static final Verb<Task> TASK = new Verb<>("task", Task::new);
  /** Returns the task `name`, for the framework to run. */
  public record Task(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Deferred> DEFERRED = new Verb<>("deferred", Deferred::new);
  /** Returns the deferred result `name`. */
  public record Deferred(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Handled> HANDLED = new Verb<>("handled", Handled::new);
  /** An exception resolver's empty answer: dealt with, nothing to render. */
  public record Handled(Spec spec) {
  }

  public static final Verb<File> FILE = new Verb<>("file", File::new);
  /** Returns a file on disk as the body. It is called `name`, and holds `text` in UTF-8. */
  public record File(Spec spec) {
    public String name() { return spec().text("name"); }
    public String text() { return spec().text("text"); }
  }

  public static final Verb<Refuse> REFUSE = new Verb<>("refuse", Refuse::new);
  /** A preHandle or a filter ends the request here, with the response as it is. It sets no status of its own. */
  public record Refuse(Spec spec) {
  }

  public static final Verb<Decimal> DECIMAL = new Verb<>("decimal", Decimal::new);
  /** Returns a decimal number of any precision, for the converters to write as the body. */
  public record Decimal(Spec spec) {
    public String digits() { return spec().text("digits"); }
  }

  public static final Verb<Model> MODEL = new Verb<>("model", Model::new);
  /** Returns `entries` as a model with no view. */
  public record Model(Spec spec) {
    public java.util.Map<String, String> entries() { return spec().map("entries"); }
  }

  public static final Verb<Problem> PROBLEM = new Verb<>("problem", Problem::new);
  /** Returns a problem detail (RFC 9457) with this `status` and `detail`. */
  public record Problem(Spec spec) {
    public int status() { return spec().integer("status"); }
    public String detail() { return spec().text("detail"); }
    /** Its own properties, besides the standard ones. */
    public java.util.Map<String, String> properties() { return spec().map("properties"); }
    public static final Field<Problem, java.util.Map<String, String>> PROPERTIES = new Field<>("do.problem.properties", Problem.class, owner -> owner.spec().ifPresent("properties", () -> owner.spec().map("properties")));
  }

  public static final Verb<Body> BODY = new Verb<>("body", Body::new);
  /** Returns `text` as the body, with any status and headers that were set. Its content type is the framework's choice. A callback with no return value writes it. */
  public record Body(Spec spec) {
    public String text() { return spec().text("text"); }
  }

  public static final Verb<Entity> ENTITY = new Verb<>("entity", Entity::new);
  /** Returns a whole response as one value of the framework's, with `status` in place of an earlier one. */
  public record Entity(Spec spec) {
    public int status() { return spec().integer("status"); }
    /** The entity's headers. The framework decides how they combine with those that are set already. */
    public java.util.Map<String, String> headers() { return spec().map("headers"); }
    public static final Field<Entity, java.util.Map<String, String>> HEADERS = new Field<>("do.entity.headers", Entity.class, owner -> owner.spec().ifPresent("headers", () -> owner.spec().map("headers")));
    /** The entity's body. Without it the entity has none. */
    public Optional<String> text() { return spec().ifPresent("text", () -> spec().text("text")); }
    public static final Field<Entity, String> TEXT = new Field<>("do.entity.text", Entity.class, owner -> owner.spec().ifPresent("text", () -> owner.spec().text("text")));
  }

  public static final Verb<Data> DATA = new Verb<>("data", Data::new);
  /** Returns `fields` as an object, for the framework to write as the body, in JSON or another format. The adapter does not serialise it. */
  public record Data(Spec spec) {
    public java.util.Map<String, String> fields() { return spec().map("fields"); }
  }

  public static final Verb<Value> VALUE = new Verb<>("value", Value::new);
  /** Returns a value that means nothing to the framework. */
  public record Value(Spec spec) {
    public String type() { return spec().text("type"); }
    public enum Type implements Capability {
      RECEIPT("receipt"), NUMBER("number");
      public final String text;
      Type(String text) { this.text = text; }
      private static Type named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Type of(Value owner) { return named(owner.type()); }
      public boolean isIn(Value owner) { return owner.spec().mentions("type." + text); }
      @Override public String capability() { return "do.value.type." + text; }
    }
  }

  public static final Verb<Echo> ECHO = new Verb<>("echo", Echo::new);
  /** Returns the argument `name`, for the converters to write as the body. As JSON, a profile, ticket, order or basket has all its fields, with null for those not set, and a size or a UUID is a string. How a decimal, a locale or an object of the framework's own is written is left open. */
  public record Echo(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Nothing> NOTHING = new Verb<>("nothing", Nothing::new);
  /** Returns no value, from a handler that was not given the response to write to. The framework decides the answer. */
  public record Nothing(Spec spec) {
  }

  public static final Verb<Stream> STREAM = new Verb<>("stream", Stream::new);
  /** Returns a streaming body, which the task `name` writes. */
  public record Stream(Spec spec) {
    public String name() { return spec().text("name"); }
    /** It is the body of an entity with this status and these headers. */
    public Optional<Entity> entity() { return spec().ifPresent("entity", () -> new Entity(spec().spec("entity"))); }
    public static final Field<Stream, Entity> ENTITY = new Field<>("do.stream.entity", Stream.class, owner -> owner.spec().ifPresent("entity", () -> new Entity(owner.spec().spec("entity"))));
    /** It is the body of an entity with this status and these headers. */
    public record Entity(Spec spec) {
      public int status() { return spec().integer("status"); }
      public java.util.Map<String, String> headers() { return spec().map("headers"); }
    }
  }

  public static final Verb<Emitter> EMITTER = new Verb<>("emitter", Emitter::new);
  /** Returns the emitter `name`. */
  public record Emitter(Spec spec) {
    public String name() { return spec().text("name"); }
    /** It is the body of an entity with this status and these headers. */
    public Optional<Entity> entity() { return spec().ifPresent("entity", () -> new Entity(spec().spec("entity"))); }
    public static final Field<Emitter, Entity> ENTITY = new Field<>("do.emitter.entity", Emitter.class, owner -> owner.spec().ifPresent("entity", () -> new Entity(owner.spec().spec("entity"))));
    /** It is the body of an entity with this status and these headers. */
    public record Entity(Spec spec) {
      public int status() { return spec().integer("status"); }
      public java.util.Map<String, String> headers() { return spec().map("headers"); }
    }
  }

  public static final Verb<View> VIEW = new Verb<>("view", View::new);
  /** Returns the name of a view. In postHandle, replaces the view's name. */
  public record View(Spec spec) {
    public String name() { return spec().text("name"); }
    /** Returns a model-and-view with this status. */
    public Optional<Integer> status() { return spec().ifPresent("status", () -> spec().integer("status")); }
    public static final Field<View, Integer> STATUS = new Field<>("do.view.status", View.class, owner -> owner.spec().ifPresent("status", () -> owner.spec().integer("status")));
    /** Returns a model-and-view with this model. */
    public java.util.Map<String, String> model() { return spec().map("model"); }
    public static final Field<View, java.util.Map<String, String>> MODEL = new Field<>("do.view.model", View.class, owner -> owner.spec().ifPresent("model", () -> owner.spec().map("model")));
  }

  public static final Verb<ViewObject> VIEW_OBJECT = new Verb<>("viewObject", ViewObject::new);
  /** Returns the view `name` itself, not its name. */
  public record ViewObject(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Complete> COMPLETE = new Verb<>("complete", Complete::new);
  /** Sets the deferred result `name`. A `throw` sets it to that error. */
  public record Complete(Spec spec) {
    public String name() { return spec().text("name"); }
    public Spec result() { return spec().spec("result"); }
  }

  public static final Verb<SetAttribute> SET_ATTRIBUTE = new Verb<>("setAttribute", SetAttribute::new);
  /** Sets an attribute, in place of an earlier value. Without a scope, all callbacks of this request see it, the outer ones too. A list is a mutable value. */
  public record SetAttribute(Spec spec) {
    public String name() { return spec().text("name"); }
    public Object value() { return spec().value("value"); }
    /** Where the attribute lives, if not on the request. */
    public Optional<String> scope() { return spec().ifPresent("scope", () -> spec().text("scope")); }
    public enum Scope implements Capability {
      SESSION("session"), CONTEXT("context"), CONTEXT_SESSION("contextSession"), MODEL("model"), REDIRECT("redirect"), FLASH("flash"), OUTPUT_FLASH("outputFlash"), INPUT_FLASH("inputFlash");
      public final String text;
      Scope(String text) { this.text = text; }
      private static Scope named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Scope> of(SetAttribute owner) { return owner.scope().map(Scope::named); }
      public boolean isIn(SetAttribute owner) { return owner.spec().mentions("scope." + text); }
      @Override public String capability() { return "do.setAttribute.scope." + text; }
    }
  }

  public static final Verb<RemoveAttribute> REMOVE_ATTRIBUTE = new Verb<>("removeAttribute", RemoveAttribute::new);
  /** Removes an attribute. */
  public record RemoveAttribute(Spec spec) {
    public String name() { return spec().text("name"); }
    /** Where the attribute lives, if not on the request. */
    public Optional<String> scope() { return spec().ifPresent("scope", () -> spec().text("scope")); }
    public enum Scope implements Capability {
      SESSION("session"), CONTEXT("context"), CONTEXT_SESSION("contextSession");
      public final String text;
      Scope(String text) { this.text = text; }
      private static Scope named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static Optional<Scope> of(RemoveAttribute owner) { return owner.scope().map(Scope::named); }
      public boolean isIn(RemoveAttribute owner) { return owner.spec().mentions("scope." + text); }
      @Override public String capability() { return "do.removeAttribute.scope." + text; }
    }
  }

  public static final Verb<PassOnBody> PASS_ON_BODY = new Verb<>("passOnBody", PassOnBody::new);
  /** Moves what a filter has cached of the response's body to the response. */
  public record PassOnBody(Spec spec) {
  }

  public static final Verb<OnDestroy> ON_DESTROY = new Verb<>("onDestroy", OnDestroy::new);
  /** Registers a destruction callback, which records the call `destroy` for the actor `name`. */
  public record OnDestroy(Spec spec) {
    public String name() { return spec().text("name"); }
    public String on() { return spec().text("on"); }
    public enum On implements Capability {
      CONTEXT("context"), HANDLER("handler");
      public final String text;
      On(String text) { this.text = text; }
      private static On named(String text) { return Arrays.stream(values()).filter(each -> each.text.equals(text)).findFirst().orElseThrow(); }
      public static On of(OnDestroy owner) { return named(owner.on()); }
      public boolean isIn(OnDestroy owner) { return owner.spec().mentions("on." + text); }
      @Override public String capability() { return "do.onDestroy.on." + text; }
    }
  }

  public static final Verb<KeepContext> KEEP_CONTEXT = new Verb<>("keepContext", KeepContext::new);
  /** Keeps the current request context, for `keptAttribute` to use later. */
  public record KeepContext(Spec spec) {
  }

  public static final Verb<Spawn> SPAWN = new Verb<>("spawn", Spawn::new);
  /** Runs the task `name` on a child thread or task, and waits for it. */
  public record Spawn(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Cookie> COOKIE = new Verb<>("cookie", Cookie::new);
  /** Adds a cookie to the response, beside any earlier ones, by the framework's own means, with no attribute but those given. */
  public record Cookie(Spec spec) {
    public String name() { return spec().text("name"); }
    public String value() { return spec().text("value"); }
    /** Its Path, as it is sent. */
    public Optional<String> path() { return spec().ifPresent("path", () -> spec().text("path")); }
    public static final Field<Cookie, String> PATH = new Field<>("do.cookie.path", Cookie.class, owner -> owner.spec().ifPresent("path", () -> owner.spec().text("path")));
    /** Its Max-Age, in seconds. */
    public Optional<Long> maxAge() { return spec().ifPresent("maxAge", () -> spec().number("maxAge", 0)); }
    public static final Field<Cookie, Long> MAX_AGE = new Field<>("do.cookie.maxAge", Cookie.class, owner -> owner.spec().ifPresent("maxAge", () -> owner.spec().number("maxAge", 0)));
    /** It is Secure. */
    public boolean secure() { return spec().flag("secure"); }
    public static final Field<Cookie, Boolean> SECURE = new Field<>("do.cookie.secure", Cookie.class, owner -> owner.spec().ifPresent("secure", () -> owner.spec().flag("secure")));
    /** It is HttpOnly. */
    public boolean httpOnly() { return spec().flag("httpOnly"); }
    public static final Field<Cookie, Boolean> HTTP_ONLY = new Field<>("do.cookie.httpOnly", Cookie.class, owner -> owner.spec().ifPresent("httpOnly", () -> owner.spec().flag("httpOnly")));
    /** Its SameSite. */
    public Optional<String> sameSite() { return spec().ifPresent("sameSite", () -> spec().text("sameSite")); }
    public static final Field<Cookie, String> SAME_SITE = new Field<>("do.cookie.sameSite", Cookie.class, owner -> owner.spec().ifPresent("sameSite", () -> owner.spec().text("sameSite")));
  }

  public static final Verb<Throw> THROW = new Verb<>("throw", Throw::new);
  /** Throws the error named `error`: an ordinary one, unless `errors` describes it. The script ends there. Where errors are values, return it to the framework, or panic if its handlers return none. */
  public record Throw(Spec spec) {
    public String error() { return spec().text("error"); }
  }

  public static final Verb<CheckNotModified> CHECK_NOT_MODIFIED = new Verb<>("checkNotModified", CheckNotModified::new);
  /** Checks the request's preconditions, and ends the script if that settled it. */
  public record CheckNotModified(Spec spec) {
    /** The resource's entity tag. */
    public Optional<String> etag() { return spec().ifPresent("etag", () -> spec().text("etag")); }
    public static final Field<CheckNotModified, String> ETAG = new Field<>("do.checkNotModified.etag", CheckNotModified.class, owner -> owner.spec().ifPresent("etag", () -> owner.spec().text("etag")));
    /** The resource's modification time. */
    public Optional<Long> lastModified() { return spec().ifPresent("lastModified", () -> spec().number("lastModified", 0)); }
    public static final Field<CheckNotModified, Long> LAST_MODIFIED = new Field<>("do.checkNotModified.lastModified", CheckNotModified.class, owner -> owner.spec().ifPresent("lastModified", () -> owner.spec().number("lastModified", 0)));
  }

  public static final Verb<ClearView> CLEAR_VIEW = new Verb<>("clearView", ClearView::new);
  /** In postHandle, clears the model-and-view. */
  public record ClearView(Spec spec) {
  }

  public static final Verb<ChangeLocale> CHANGE_LOCALE = new Verb<>("changeLocale", ChangeLocale::new);
  /** Tells the request's locale resolver to use `locale` from now on. */
  public record ChangeLocale(Spec spec) {
    public String locale() { return spec().text("locale"); }
  }

  public static final Verb<CompleteSession> COMPLETE_SESSION = new Verb<>("completeSession", CompleteSession::new);
  /** Marks the controller's session attributes as finished with. */
  public record CompleteSession(Spec spec) {
  }

  public static final Verb<Include> INCLUDE = new Verb<>("include", Include::new);
  /** Has the framework dispatch the request to a path in the application, with no new HTTP request, and adds that output to the body. The script goes on. */
  public record Include(Spec spec) {
    public String path() { return spec().text("path"); }
  }

  public static final Verb<Forward> FORWARD = new Verb<>("forward", Forward::new);
  /** Has the framework dispatch the request to a path in the application, which answers in its place. It is no redirect, and the script goes on. */
  public record Forward(Spec spec) {
    public String path() { return spec().text("path"); }
  }

  public static final Verb<Refresh> REFRESH = new Verb<>("refresh", Refresh::new);
  /** Refreshes the dispatcher's registry of components. */
  public record Refresh(Spec spec) {
  }

  public static final Verb<Map> MAP = new Verb<>("map", Map::new);
  /** Maps the handler method `name`, which is mapped and belongs to no controller, to `path` as well. */
  public record Map(Spec spec) {
    public String name() { return spec().text("name"); }
    public String path() { return spec().text("path"); }
  }

  public static final Verb<Unmap> UNMAP = new Verb<>("unmap", Unmap::new);
  /** Removes every mapping of the handler method `name`. */
  public record Unmap(Spec spec) {
    public String name() { return spec().text("name"); }
  }

  public static final Verb<Status> STATUS = new Verb<>("status", Status::new);
  /** Sets the status, in place of an earlier one. It must not commit the response: a header or another status may follow. A code from 400 on is a status like any other, and brings no error page. */
  public record Status(Spec spec) {
    public int code() { return spec().integer("code"); }
  }

  public static final Verb<Header> HEADER = new Verb<>("header", Header::new);
  /** Sets a response header, in place of all earlier values of that name. It does not commit the response. */
  public record Header(Spec spec) {
    public String name() { return spec().text("name"); }
    public String value() { return spec().text("value"); }
  }

  public static final Verb<Write> WRITE = new Verb<>("write", Write::new);
  /** Adds `text` to the response's body, as UTF-8, and sets no content type. It asks for no commit, and the script goes on. If the framework sends at once what is written, let it: add no buffer of your own. */
  public record Write(Spec spec) {
    public String text() { return spec().text("text"); }
  }

  public static final Verb<Flush> FLUSH = new Verb<>("flush", Flush::new);
  /** Commits the response: sends the status, the headers and what was written. More may be written after it. */
  public record Flush(Spec spec) {
  }

  public static final Verb<SendError> SEND_ERROR = new Verb<>("sendError", SendError::new);
  /** Asks the framework for its own error answer with this status, in place of what was written. The script goes on, unless the framework throws. */
  public record SendError(Spec spec) {
    public int code() { return spec().integer("code"); }
  }

  public static final Verb<Redirect> REDIRECT = new Verb<>("redirect", Redirect::new);
  /** Redirects straight on the response, with status 302, to the context path followed by `path`. The script goes on, unless the framework throws. */
  public record Redirect(Spec spec) {
    public String path() { return spec().text("path"); }
  }

  public static final Verb<DenyAccess> DENY_ACCESS = new Verb<>("denyAccess", DenyAccess::new);
  /** Throws the error `access-denied`. The definition has a security chain. */
  public record DenyAccess(Spec spec) {
  }

  public static final Verb<InvalidateSession> INVALIDATE_SESSION = new Verb<>("invalidateSession", InvalidateSession::new);
  /** Ends the session. */
  public record InvalidateSession(Spec spec) {
  }

  public static final Verb<Wait> WAIT = new Verb<>("wait", Wait::new);
  /** Waits, and can't be interrupted, until `signal` is given or the application is deleted. Other requests and the kit's calls go on meanwhile. */
  public record Wait(Spec spec) {
    public String signal() { return spec().text("signal"); }
  }

  public static final Verb<Emit> EMIT = new Verb<>("emit", Emit::new);
  /** Sends a value through the emitter `name`. If that fails, the script goes on. */
  public record Emit(Spec spec) {
    public String name() { return spec().text("name"); }
    /** The value, if it is a text. */
    public Optional<String> text() { return spec().ifPresent("text", () -> spec().text("text")); }
    public static final Field<Emit, String> TEXT = new Field<>("do.emit.text", Emit.class, owner -> owner.spec().ifPresent("text", () -> owner.spec().text("text")));
    /** The value, if it is an object. */
    public java.util.Map<String, String> fields() { return spec().map("fields"); }
    public static final Field<Emit, java.util.Map<String, String>> FIELDS = new Field<>("do.emit.fields", Emit.class, owner -> owner.spec().ifPresent("fields", () -> owner.spec().map("fields")));
    /** An event's id. */
    public Optional<String> id() { return spec().ifPresent("id", () -> spec().text("id")); }
    public static final Field<Emit, String> ID = new Field<>("do.emit.id", Emit.class, owner -> owner.spec().ifPresent("id", () -> owner.spec().text("id")));
    /** An event's name. */
    public Optional<String> event() { return spec().ifPresent("event", () -> spec().text("event")); }
    public static final Field<Emit, String> EVENT = new Field<>("do.emit.event", Emit.class, owner -> owner.spec().ifPresent("event", () -> owner.spec().text("event")));
    /** How long an event tells the client to wait before it reconnects. */
    public Optional<Long> retry() { return spec().ifPresent("retry", () -> spec().number("retry", 0)); }
    public static final Field<Emit, Long> RETRY = new Field<>("do.emit.retry", Emit.class, owner -> owner.spec().ifPresent("retry", () -> owner.spec().number("retry", 0)));
    /** An event's comment. With neither `text` nor `fields`, the event has no data. */
    public Optional<String> comment() { return spec().ifPresent("comment", () -> spec().text("comment")); }
    public static final Field<Emit, String> COMMENT = new Field<>("do.emit.comment", Emit.class, owner -> owner.spec().ifPresent("comment", () -> owner.spec().text("comment")));
    /** It is sent every 10 ms until that fails, for at most 2 seconds. */
    public boolean repeats() { return spec().flag("repeats"); }
    public static final Field<Emit, Boolean> REPEATS = new Field<>("do.emit.repeats", Emit.class, owner -> owner.spec().ifPresent("repeats", () -> owner.spec().flag("repeats")));
  }

  public static final Verb<End> END = new Verb<>("end", End::new);
  /** Completes the emitter `name`. */
  public record End(Spec spec) {
    public String name() { return spec().text("name"); }
    /** It does so with this error. */
    public Optional<String> error() { return spec().ifPresent("error", () -> spec().text("error")); }
    public static final Field<End, String> ERROR = new Field<>("do.end.error", End.class, owner -> owner.spec().ifPresent("error", () -> owner.spec().text("error")));
  }
}
