package dispatchtck.quarkus;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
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
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;

/** The body of every generated method: it runs the script of the component that the method stands for. */
@Singleton
public class Scripts {
  private record Call(Recorder recorder, HttpServerRequest request, Map<String, Object> arguments,
      Function<String, Throwable> errors) implements ScriptRunner.Call {}

  private static final ObjectMapper PLAIN = new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
      .registerModule(new SimpleModule().addSerializer(LocalDate.class, ToStringSerializer.instance));

  @Inject QuarkusAdapter adapter;
  @Inject RoutingContext context;
  @Inject UriInfo uri;

  private final ScriptRunner<Call> runner = new ScriptRunner<Call>()
      .on(Actions.THROW, (call, action) -> Unchecked.raise(call.errors().apply(action.error())))
      .on(Actions.COMPLETE, this::complete)
      .observation(What.METHOD, (call, name) -> call.request().method().name())
      .observation(What.HEADER, (call, name) -> call.request().getHeader(name))
      .observation(What.ARGUMENT, (call, name) -> plain(call.arguments().get(name)))
      .observation(What.ARGUMENT_PART, Scripts::partOf)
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
    call.recorder().callWithError("handle", error instanceof ScriptedError scripted ? scripted.name() : "other", false);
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
  private <T> T valueOf(Optional<Spec> returned, Call call) {
    return (T) returned.flatMap(action -> Actions.BODY.of(action).<Object>map(Actions.Body::text)
        .or(() -> Actions.DATA.of(action).map(Actions.Data::fields))
        .or(() -> Actions.DECIMAL.of(action).map(decimal -> new BigDecimal(decimal.digits())))
        .or(() -> Actions.DEFERRED.of(action).map(deferred -> future(deferred.name()).thenApply(Function.identity())))
        .or(() -> Actions.ECHO.of(action).map(echo -> call.arguments().get(echo.name())))
        .or(() -> Actions.ENTITY.of(action).map(Scripts::entityOf))).orElse(null);
  }

  private CompletableFuture<Object> future(String name) {
    return adapter.futureOf(application(), name);
  }

  private void complete(Call call, Actions.Complete action) {
    CompletableFuture<Object> future = future(action.name());
    Actions.THROW.of(action.result()).ifPresentOrElse(
        thrown -> future.completeExceptionally(call.errors().apply(thrown.error())),
        () -> future.complete(valueOf(Optional.of(action.result()), call)));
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

  private static Object partOf(Call call, String path) {
    String[] keys = path.split("\\.");
    Object part = plain(call.arguments().get(keys[0]));
    for (String key : List.of(keys).subList(1, keys.length)) {
      if (part instanceof List<?> list) {
        part = key.matches("\\d{1,9}") && Integer.parseInt(key) < list.size() ? list.get(Integer.parseInt(key)) : null;
      } else {
        part = part instanceof Map<?, ?> map ? map.get(key) : null;
      }
    }
    return part;
  }

  private static Object plain(Object value) {
    if (value instanceof Optional<?> held) {
      return plain(held.orElse(null));
    }
    if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : PLAIN.convertValue(value, Object.class);
  }
}
