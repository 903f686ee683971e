package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Callback;
import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Definition.Scripted;
import dispatchtck.helper.Recorder;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Trace;
import dispatchtck.helper.Unchecked;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One call of one component, with what the framework gave to it. */
public final class Call implements ScriptRunner.Call {
  /** What the calls of one application share. */
  record Shared(Trace trace, Errors errors, ScriptRunner<Call> scripts, boolean writesCharacters) {}

  /** Those of a handler, by their names in the definition. */
  final Map<String, Object> arguments = new HashMap<>();
  final Map<String, Object> pathVariables = new HashMap<>();

  private final Shared shared;
  private final Component component;
  private final List<Object> given;

  Call(Shared shared, Component component, List<Object> given) {
    this.shared = shared;
    this.component = component;
    this.given = given;
  }

  /** The first thing of this type that the call was given. */
  public <T> Optional<T> given(Class<T> type) {
    return given.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /**
   * Records the callback and runs its script, if the component has one. Gives the action that returned a value. A body
   * is written to the response.
   */
  public Optional<Spec> run(Callback callback) {
    return callback.in(component.spec()).flatMap(script -> Unchecked.call(() -> {
      Optional<Spec> returned = perform(callback.name(), script);
      writeBodyOf(returned);
      return returned;
    }));
  }

  /** Runs the callback, and gives false if its script refuses the request. */
  public boolean proceeds(Callback callback) {
    return run(callback).filter(Actions.REFUSE::is).isEmpty();
  }

  @Override
  public Recorder recorder() {
    if (given(ServletApi.REQUEST).isEmpty()) {
      return new Recorder(shared.trace(), component.name(), null, null);
    }
    String number = request().getHeader(Recorder.REQUEST_HEADER);
    return new Recorder(shared.trace(), component.name(), number == null ? null : Integer.valueOf(number),
        request().getDispatcherType().name().toLowerCase(Locale.ROOT));
  }

  Optional<Spec> handle(Scripted method) throws Exception {
    return perform("handle", method.script());
  }

  void writeBodyOf(Optional<Spec> returned) throws IOException {
    Optional<Actions.Body> body = returned.flatMap(Actions.BODY::of);
    if (body.isPresent()) {
      write(body.get().text());
    }
  }

  void write(String text) throws IOException {
    if (shared.writesCharacters()) {
      response().getWriter().write(text);
    } else {
      response().getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  ServletApi.Request request() {
    return ServletApi.request(given(ServletApi.REQUEST).orElseThrow());
  }

  ServletApi.Response response() {
    return ServletApi.response(given(ServletApi.RESPONSE).orElseThrow());
  }

  @SuppressWarnings("unchecked")
  Optional<Map<String, Object>> model() {
    return given(Map.class).map(model -> (Map<String, Object>) model);
  }

  Errors errors() {
    return shared.errors();
  }

  private Optional<Spec> perform(String callback, List<Spec> script) throws Exception {
    given(Throwable.class).ifPresentOrElse(
        error -> recorder().callWithError(callback, errors().kindOf(error), Errors.isWrapper(error)),
        () -> recorder().call(callback));
    return shared.scripts().perform(this, script);
  }
}
