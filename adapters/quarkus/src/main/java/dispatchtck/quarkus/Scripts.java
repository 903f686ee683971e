package dispatchtck.quarkus;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Application;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Recorder;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;

/** The body of every generated method: it runs the script of the component that the method stands for. */
@Singleton
public class Scripts {
  private record Call(Recorder recorder, HttpServerRequest request, Map<String, Object> arguments,
      Function<String, Throwable> errors) implements ScriptRunner.Call {}

  private static final ObjectMapper PLAIN = new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  @Inject RoutingContext context;
  @Inject UriInfo uri;

  private final ScriptRunner<Call> runner = new ScriptRunner<Call>()
      .on(Actions.THROW, (call, action) -> Unchecked.raise(call.errors().apply(action.error())))
      .observation(What.METHOD, (call, name) -> call.request().method().name())
      .observation(What.HEADER, (call, name) -> call.request().getHeader(name))
      .observation(What.ARGUMENT, (call, name) -> plain(call.arguments().get(name)))
      .observation(What.PATH_VARIABLES, (call, name) -> pathVariables());

  /** The arguments come as their names and values in turn. */
  public <T> T handle(String name, Function<String, Throwable> errors, Object... arguments) throws Exception {
    Map<String, Object> named = new HashMap<>();
    for (int index = 0; index < arguments.length; index += 2) {
      named.put((String) arguments[index], arguments[index + 1]);
    }
    Call call = new Call(recorderOf(name), context.request(), named, errors);
    return valueOf(runner.handle(call, named(application().definition.handlers(), name).spec()), call);
  }

  public <T> T handleError(String name, Function<String, Throwable> errors, Throwable error) throws Exception {
    Call call = new Call(recorderOf(name), context.request(), Map.of(), errors);
    call.recorder().callWithError("handle", error instanceof ScriptedError ? error.getMessage() : "other", false);
    return valueOf(runner.perform(call, named(application().definition.exceptionHandlers(), name).script()), call);
  }

  private static <C extends Definition.Component> C named(List<C> list, String name) {
    return list.stream().filter(component -> component.name().equals(name)).findFirst().orElseThrow();
  }

  private Application application() {
    return context.get(QuarkusAdapter.APPLICATION);
  }

  private Recorder recorderOf(String actor) {
    return Recorder.of(application().trace, actor, context.request().getHeader(Recorder.REQUEST_HEADER));
  }

  /** The generator gave the method the type of this value. */
  @SuppressWarnings("unchecked")
  private static <T> T valueOf(Optional<Spec> returned, Call call) {
    return (T) returned.flatMap(action -> Actions.BODY.of(action).<Object>map(Actions.Body::text)
        .or(() -> Actions.DATA.of(action).map(Actions.Data::fields))
        .or(() -> Actions.ECHO.of(action).map(echo -> call.arguments().get(echo.name())))
        .or(() -> Actions.ENTITY.of(action).map(Scripts::entityOf))).orElse(null);
  }

  private static ResponseEntity<String> entityOf(Actions.Entity entity) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(entity.status());
    entity.headers().forEach(builder::header);
    return builder.body(entity.text().orElse(null));
  }

  /** Without those that Quarkus makes up for wildcards. */
  private Map<String, List<String>> pathVariables() {
    Map<String, List<String>> variables = new HashMap<>(uri.getPathParameters());
    variables.keySet().removeIf(name -> application().definition.spec().allTexts().noneMatch(text -> text.contains("{" + name) || text.contains("{*" + name)));
    return variables;
  }

  private static Object plain(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : PLAIN.convertValue(value, Object.class);
  }
}
