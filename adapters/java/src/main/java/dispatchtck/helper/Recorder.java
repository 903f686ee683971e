package dispatchtck.helper;

import java.util.LinkedHashMap;
import java.util.Map;

/** Writes one component's events to the trace. Outside a request or a dispatch, those two are null. */
public record Recorder(Trace trace, String actor, Integer request, String dispatch) {
  /** The header in which the kit numbers its requests. */
  public static final String REQUEST_HEADER = "X-Tck-Request";

  /** Takes the value of that header, or null. */
  public static Recorder of(Trace trace, String actor, String requestHeader) {
    return new Recorder(trace, actor, requestHeader == null ? null : Integer.valueOf(requestHeader), null);
  }

  public void call(String name) {
    trace.record(event(name));
  }

  public void callWithError(String name, String kind, boolean wrapped) {
    Map<String, Object> event = event(name);
    event.put("error", kind);
    event.put("wrapped", wrapped);
    trace.record(event);
  }

  public void observation(String what, String name, Object value) {
    Map<String, Object> event = event("observe");
    event.put("what", what);
    if (name != null) {
      event.put("name", name);
    }
    event.put("value", value);
    trace.record(event);
  }

  private Map<String, Object> event(String call) {
    Map<String, Object> event = new LinkedHashMap<>();
    event.put("actor", actor);
    event.put("call", call);
    if (request != null) {
      event.put("request", request);
    }
    if (dispatch != null) {
      event.put("dispatch", dispatch);
    }
    return event;
  }
}
