package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Recorder;
import dispatchtck.helper.ScriptRunner;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.servlet.ModelAndView;

/** One call of one component: what Spring handed to it, for its script to use and for the trace to record. */
public final class Call implements ScriptRunner.Call {
  /** A place on a call for a value that only one concept knows of. */
  public static final class Slot<T> {}

  public final App app;
  public final Component component;
  public final HttpServletRequest request;
  public final HttpServletResponse response;
  public NativeWebRequest webRequest;
  public Object handler;
  public Throwable error;
  public Map<String, Object> model;
  public ModelAndView modelAndView;
  /** Where text goes, if not straight to the response. */
  public OutputStream output;
  /** Those of a controller's method, by name. */
  public Map<String, Object> arguments = Map.of();

  private final Recorder recorder;
  private final Map<Slot<?>, Object> slots = new HashMap<>();

  public Call(App app, Component component, HttpServletRequest request, HttpServletResponse response) {
    this(app, component, request, response, recorder(app, component, request));
  }

  private Call(App app, Component component, HttpServletRequest request, HttpServletResponse response,
      Recorder recorder) {
    this.app = app;
    this.component = component;
    this.request = request;
    this.response = response;
    this.recorder = recorder;
  }

  private static Recorder recorder(App app, Component component, HttpServletRequest request) {
    if (request == null) {
      return new Recorder(app.trace, component.name(), null, null);
    }
    String number = request.getHeader(Recorder.REQUEST_HEADER);
    String dispatch = request.getDispatcherType().name().toLowerCase(Locale.ROOT);
    return new Recorder(app.trace, component.name(), number == null ? null : Integer.valueOf(number), dispatch);
  }

  /** For callbacks that Spring hands no request. */
  public static Call during(App app, Component component) {
    return new Call(app, component, CurrentRequest.get(), null);
  }

  /** For a stack that has no servlets. Takes the value of the header that numbers the request. */
  public static Call withoutServlet(App app, Component component, String requestHeader) {
    return new Call(app, component, null, null, Recorder.of(app.trace, component.name(), requestHeader));
  }

  public static Call of(App app, Component component, NativeWebRequest webRequest) {
    Call call = new Call(app, component, webRequest.getNativeRequest(HttpServletRequest.class),
        webRequest.getNativeResponse(HttpServletResponse.class));
    call.webRequest = webRequest;
    return call;
  }

  /** A call for the same request on another thread, which belongs to no dispatch and may outlive the request. */
  public Call apart(Component other) {
    return new Call(app, other, request, response, new Recorder(app.trace, other.name(), recorder.request(), null));
  }

  public Call withHandler(Object chosen) {
    handler = chosen;
    return this;
  }

  public Call withError(Throwable received) {
    error = received;
    return this;
  }

  public <T> Call with(Slot<T> slot, T value) {
    slots.put(slot, value);
    return this;
  }

  @SuppressWarnings("unchecked")
  public <T> T get(Slot<T> slot) {
    return (T) slots.get(slot);
  }

  public void write(String text) throws IOException {
    (output == null ? response.getOutputStream() : output).write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void record(String callName) {
    if (error == null) {
      recorder.call(callName);
    } else {
      ErrorTypes errors = ErrorTypes.of(app);
      recorder.callWithError(callName, errors.kindOf(app, error), errors.isWrapper(error));
    }
  }

  @Override
  public Recorder recorder() {
    return recorder;
  }
}
