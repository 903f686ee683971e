package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Emit;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Emitter;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Bodies that are written bit by bit: by a task, or through an emitter. */
final class Streams implements Concept {
  private static final Call.Slot<Boolean> SENT = new Call.Slot<>();
  private static final int MAX_REPEATS = 200;
  private static final int PAUSE_MS = 10;

  @Override
  public void define(Translation translation) {
    translation.onMvc().result(Result.of(Actions.STREAM, Streams::streamed))
        .result(Result.of(Actions.EMITTER, Streams::emitted))
        .with(Definition.EMITTERS, Actions.Stream.ENTITY, Actions.Emitter.ENTITY, Emit.COMMENT)
        .with(Emitter.EVENTS, Emitter.TIMEOUT, Emitter.ON_COMPLETION, Emitter.ON_ERROR, Emitter.ON_TIMEOUT)
        .effect(Actions.EMIT, Streams::emit).with(Emit.TEXT, Emit.FIELDS, Emit.ID, Emit.EVENT, Emit.RETRY, Emit.REPEATS)
        .effect(Actions.END, Streams::end).with(Actions.End.ERROR)
        .observation(What.SENT, (call, name) -> call.get(SENT));
    translation.refine(Definition.Scripted.class, Signature.class, Streams::declareOn);
    // Values that are gathered become a result like any other, which is a body only if the method says so.
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, method) ->
        Script.returnOf(app, spec).flatMap(Actions.EMITTER::of)
            .flatMap(action -> Emitter.Reactive.of(specOf(app, action.name())))
            .isPresent() ? method.marked(Mark.of(ResponseBody.class)) : method);
  }

  /** The async dispatch has no value, so only the declared type tells Spring that the body is written. */
  private static Signature declareOn(App app, Definition.Scripted spec, Signature method) {
    Optional<Spec> returned = Script.returnOf(app, spec);
    return returned.flatMap(Actions.STREAM::of)
        .map(action -> within(action.entity(), ResolvableType.forClass(StreamingResponseBody.class)))
        .or(() -> returned.flatMap(Actions.EMITTER::of).map(action -> within(action.entity(), typeOf(specOf(app, action.name())))))
        .map(method::returning).orElse(method);
  }

  private static ResolvableType typeOf(Emitter spec) {
    return Emitter.Reactive.of(spec).isPresent() ? Publishers.fluxType(spec) : ResolvableType.forClass(ResponseBodyEmitter.class);
  }

  private static Type within(Optional<?> entity, ResolvableType body) {
    return (entity.isPresent() ? ResolvableType.forClassWithGenerics(ResponseEntity.class, body) : body).getType();
  }

  private static Emitter specOf(App app, String name) {
    return app.find(Definition::emitters, name).orElseThrow();
  }

  private static Object streamed(Call handler, Actions.Stream action) {
    Object body = streamingBody(handler, action);
    return action.entity().map(entity -> inEntity(body, entity.status(), entity.headers())).orElse(body);
  }

  private static Object emitted(Call handler, Actions.Emitter action) {
    Emitter spec = specOf(handler.app, action.name());
    Object body = Emitter.Reactive.of(spec).isPresent() ? Publishers.flux(handler.app, spec) : listenedTo(handler, spec);
    return action.entity().map(entity -> inEntity(body, entity.status(), entity.headers())).orElse(body);
  }

  private static Object inEntity(Object body, int status, Map<String, String> headers) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(status);
    headers.forEach(builder::header);
    return builder.body(body);
  }

  private static StreamingResponseBody streamingBody(Call handler, Actions.Stream action) {
    Definition.Task task = handler.app.find(Definition::tasks, action.name()).orElseThrow();
    Call call = handler.apart(task);
    return output -> {
      call.output = output;
      call.app.trace.workStarted();
      try {
        Unchecked.call(() -> Script.runAs(call, "run", task.script()));
      } finally {
        call.app.trace.workEnded();
      }
    };
  }

  private static ResponseBodyEmitter emitter(App app, Emitter spec) {
    Long timeout = spec.timeout().orElse(null);
    return app.state(spec, () -> spec.events() ? new SseEmitter(timeout) : new ResponseBodyEmitter(timeout));
  }

  private static ResponseBodyEmitter listenedTo(Call handler, Emitter spec) {
    ResponseBodyEmitter emitter = emitter(handler.app, spec);
    emitter.onCompletion(() -> Script.runUnchecked(handler.apart(spec), Emitter.ON_COMPLETION));
    emitter.onError(error -> Script.runUnchecked(handler.apart(spec), Emitter.ON_ERROR));
    emitter.onTimeout(() -> Script.runUnchecked(handler.apart(spec), Emitter.ON_TIMEOUT));
    return emitter;
  }

  private static void emit(Call call, Emit action) throws InterruptedException {
    boolean sent = send(call.app, action);
    for (int repeat = 0; sent && action.repeats() && repeat < MAX_REPEATS; repeat++) {
      Thread.sleep(PAUSE_MS);
      sent = send(call.app, action);
    }
    call.with(SENT, sent);
  }

  private static boolean send(App app, Emit action) {
    Object value = Emit.FIELDS.isIn(action) ? action.fields() : action.text().orElse("");
    Emitter spec = specOf(app, action.name());
    if (Emitter.Reactive.of(spec).isPresent()) {
      return Publishers.emit(app, spec, value);
    }
    ResponseBodyEmitter emitter = emitter(app, spec);
    try {
      if (emitter instanceof SseEmitter events) {
        SseEmitter.SseEventBuilder event = SseEmitter.event();
        action.id().ifPresent(event::id);
        action.event().ifPresent(event::name);
        action.retry().ifPresent(event::reconnectTime);
        action.comment().ifPresent(event::comment);
        boolean hasData = action.comment().isEmpty() || action.text().isPresent() || Emit.FIELDS.isIn(action);
        events.send(hasData ? event.data(value) : event);
      } else {
        emitter.send(value);
      }
      return true;
    } catch (IOException | IllegalStateException refused) {
      return false;
    }
  }

  private static void end(Call call, Actions.End action) {
    Emitter spec = specOf(call.app, action.name());
    Optional<Throwable> error = action.error().map(name -> ErrorTypes.of(call.app).create(call.app, name));
    if (Emitter.Reactive.of(spec).isPresent()) {
      Publishers.end(call.app, spec, error.orElse(null));
    } else {
      ResponseBodyEmitter emitter = emitter(call.app, spec);
      error.ifPresentOrElse(emitter::completeWithError, emitter::complete);
    }
  }
}
