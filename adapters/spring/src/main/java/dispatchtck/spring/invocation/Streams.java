package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Bodies that are written bit by bit: by a task, or through an emitter. */
final class Streams implements Concept {
  private static final Call.Slot<Boolean> SENT = new Call.Slot<>();
  private static final int MAX_REPEATS = 200;
  private static final int PAUSE_MS = 10;

  private static final class Emitters {
    final Map<String, ResponseBodyEmitter> byName = new ConcurrentHashMap<>();
  }

  @Override
  public void define(Translation translation) {
    translation.result("stream", Result.of(Streams::streamingBody));
    translation.declare("emitters").with("events", "timeout", "onCompletion", "onError", "onTimeout");
    translation.result("emitter", Result.of(Streams::listenedTo));
    translation.effect("emit", Streams::emit).with("text", "fields", "id", "event", "retry", "repeats");
    translation.effect("end", Streams::end).with("error");
    translation.observation("sent", (call, name) -> call.get(SENT));
    translation.refine(ScriptedMethod.ALL, Signature.class, Streams::declareOn);
  }

  /** The async dispatch has no value, so only the declared type tells Spring that the body is written. */
  private static Signature declareOn(App app, Spec spec, Signature method) {
    return switch (Script.returnVerb(app, spec)) {
      case "stream" -> method.returning(StreamingResponseBody.class);
      case "emitter" -> method.returning(ResponseBodyEmitter.class);
      default -> method;
    };
  }

  private static StreamingResponseBody streamingBody(Call handler, Spec action) {
    Call call = handler.apart(handler.app.definition.get("tasks", action.name()));
    return output -> {
      call.output = output;
      call.app.trace.workStarted();
      try {
        Unchecked.call(() -> Script.runAs(call, "run"));
      } finally {
        call.app.trace.workEnded();
      }
    };
  }

  private static ResponseBodyEmitter emitter(App app, String name) {
    Spec spec = app.definition.get("emitters", name);
    Long timeout = spec.has("timeout") ? Long.valueOf(spec.integer("timeout")) : null;
    return app.state(Emitters.class, Emitters::new).byName.computeIfAbsent(name,
        unused -> spec.flag("events") ? new SseEmitter(timeout) : new ResponseBodyEmitter(timeout));
  }

  private static ResponseBodyEmitter listenedTo(Call handler, Spec action) {
    Spec spec = handler.app.definition.get("emitters", action.name());
    ResponseBodyEmitter emitter = emitter(handler.app, action.name());
    emitter.onCompletion(() -> Script.runUnchecked(handler.apart(spec), "onCompletion"));
    emitter.onError(error -> Script.runUnchecked(handler.apart(spec), "onError"));
    emitter.onTimeout(() -> Script.runUnchecked(handler.apart(spec), "onTimeout"));
    return emitter;
  }

  private static void emit(Call call, Spec action) throws InterruptedException {
    ResponseBodyEmitter emitter = emitter(call.app, action.name());
    boolean sent = send(emitter, action);
    for (int repeat = 0; sent && action.flag("repeats") && repeat < MAX_REPEATS; repeat++) {
      Thread.sleep(PAUSE_MS);
      sent = send(emitter, action);
    }
    call.with(SENT, sent);
  }

  private static boolean send(ResponseBodyEmitter emitter, Spec action) {
    Object value = action.has("fields") ? action.map("fields") : action.text("text", "");
    try {
      if (emitter instanceof SseEmitter events) {
        SseEmitter.SseEventBuilder event = SseEmitter.event();
        action.ifText("id", event::id);
        action.ifText("event", event::name);
        action.ifInteger("retry", event::reconnectTime);
        events.send(event.data(value));
      } else {
        emitter.send(value);
      }
      return true;
    } catch (IOException | IllegalStateException refused) {
      return false;
    }
  }

  private static void end(Call call, Spec action) {
    ResponseBodyEmitter emitter = emitter(call.app, action.name());
    if (action.has("error")) {
      emitter.completeWithError(ErrorTypes.of(call.app).create(call.app, action.text("error")));
    } else {
      emitter.complete();
    }
  }
}
