package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.support.ServletRequestHandledEvent;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One call of one component: what Spring handed to it, for its script to use and for the trace to record. */
final class Call {
  final App app;
  final Spec component;
  HttpServletRequest request;
  HttpServletResponse response;
  Object handler;
  Throwable error;
  Map<String, Object> model;
  ModelAndView modelAndView;
  RedirectAttributes redirectAttributes;
  SessionStatus sessionStatus;
  NativeWebRequest webRequest;
  Map<String, Object> arguments = Map.of();
  Locale viewLocale;
  ServletRequestHandledEvent event;
  Boolean accepted;

  private Integer requestNumber;
  private String dispatch;

  Call(App app, Spec component, HttpServletRequest request, HttpServletResponse response) {
    this.app = app;
    this.component = component;
    this.request = request;
    this.response = response;
    if (request != null) {
      String number = request.getHeader("X-Tck-Request");
      requestNumber = number == null ? null : Integer.valueOf(number);
      dispatch = request.getDispatcherType().name().toLowerCase(Locale.ROOT);
    }
  }

  /** For callbacks that Spring hands no request. */
  static Call during(App app, Spec component) {
    return new Call(app, component, CurrentRequest.get(), null);
  }

  static Call of(App app, Spec component, NativeWebRequest webRequest) {
    Call call = new Call(app, component, webRequest.getNativeRequest(HttpServletRequest.class),
        webRequest.getNativeResponse(HttpServletResponse.class));
    call.webRequest = webRequest;
    return call;
  }

  /** A call for the same request on another thread, which belongs to no dispatch and may outlive the request. */
  Call apart(Spec other) {
    Call call = new Call(app, other, null, response);
    call.request = request;
    call.requestNumber = requestNumber;
    return call;
  }

  Call withHandler(Object chosen) {
    handler = chosen;
    return this;
  }

  Call withError(Throwable received) {
    error = received;
    return this;
  }

  /** Records and runs a callback if the component has it. Gives the action that ended its script, or null. */
  Spec run(String callback) throws Exception {
    return component.has(callback) ? runAs(callback, callback) : null;
  }

  Spec runAs(String callName, String scriptField) throws Exception {
    record(callName);
    return Script.run(this, component.specs(scriptField));
  }

  /** For Spring's callbacks that declare no exception. A script's checked error still travels as itself. */
  Spec runUnchecked(String callback) {
    return unchecked(() -> run(callback));
  }

  static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception thrown) {
      throw Call.<RuntimeException>undeclared(thrown);
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> E undeclared(Exception thrown) throws E {
    throw (E) thrown;
  }

  void record(String callName) {
    Map<String, Object> entry = entry(callName);
    if (error != null) {
      entry.put("error", ErrorKinds.kindOf(error));
      entry.put("wrapped", ErrorKinds.isWrapper(error));
    }
    app.trace.record(entry);
  }

  void note(String what, String name, Object value) {
    Map<String, Object> entry = entry("observe");
    entry.put("what", what);
    if (name != null) {
      entry.put("name", name);
    }
    entry.put("value", value);
    app.trace.record(entry);
  }

  private Map<String, Object> entry(String callName) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("actor", component.name());
    entry.put("call", callName);
    if (requestNumber != null) {
      entry.put("request", requestNumber);
    }
    if (dispatch != null) {
      entry.put("dispatch", dispatch);
    }
    return entry;
  }
}
