package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Carries out a script's actions through the Servlet API and Spring's public API. */
final class Script {
  private static final Set<String> RETURNS = Set.of("body", "view", "entity", "data", "viewObject", "model", "value",
      "nothing", "handled", "refuse", "task", "deferred");

  private Script() {}

  /** The action with which a script will end, if it gets that far. */
  static Optional<Spec> returnOf(List<Spec> script) {
    return script.stream().filter(action -> RETURNS.contains(action.text("do"))).findFirst();
  }

  /** Gives the action that returned a value, or null if none did. */
  static Spec run(Call call, List<Spec> script) throws Exception {
    for (Spec action : script) {
      if (RETURNS.contains(action.text("do"))) {
        return action;
      }
      if (!action.is("do", "checkNotModified")) {
        perform(call, action);
      } else if (webRequest(call).checkNotModified(action.text("etag"), action.number("lastModified", -1))) {
        return null;
      }
    }
    return null;
  }

  /** For a callback with no return value, to which `body` means "write this". */
  static void writeIfBody(Call call, Spec returned) throws IOException {
    if (returned != null && returned.is("do", "body")) {
      write(call, returned.text("text"));
    }
  }

  private static void perform(Call call, Spec action) throws Exception {
    HttpServletRequest request = call.request;
    HttpServletResponse response = call.response;
    switch (action.text("do")) {
      case "status" -> response.setStatus(action.integer("code"));
      case "header" -> response.setHeader(action.name(), action.text("value"));
      case "write" -> write(call, action.text("text"));
      case "flush" -> response.flushBuffer();
      case "sendError" -> response.sendError(action.integer("code"));
      case "redirect" -> response.sendRedirect(request.getContextPath() + action.text("path"));
      case "include" -> request.getRequestDispatcher(action.text("path")).include(request, response);
      case "forward" -> request.getRequestDispatcher(action.text("path")).forward(request, response);
      case "setAttribute" -> setAttribute(call, action.text("scope", "request"), action.name(), action.value("value"));
      case "removeAttribute" -> removeAttribute(call, action.text("scope", "request"), action.name());
      case "invalidateSession" -> request.getSession().invalidate();
      case "completeSession" -> call.sessionStatus.setComplete();
      case "changeLocale" -> RequestContextUtils.getLocaleResolver(request)
          .setLocale(request, response, Locale.forLanguageTag(action.text("locale")));
      case "clearView" -> call.modelAndView.clear();
      case "onDestroy" -> (action.is("on", "handler") ? call.webRequest : context()).registerDestructionCallback(
          action.name(), () -> Call.during(call.app, action).record("destroy"), RequestAttributes.SCOPE_REQUEST);
      case "keepContext" -> call.app.keptContext = context();
      case "wait" -> call.app.trace.await(action.text("signal"));
      case "spawn" -> AsyncWork.runOnChildThread(call, action.name());
      case "complete" -> call.accepted = AsyncWork.complete(call, action.name(), action.spec("result"));
      case "refresh" -> call.app.registry.refresh();
      case "observe" -> call.note(action.text("what"), action.name(),
          Observations.observe(call, action.text("what"), action.name()));
      case "throw" -> ThrownErrors.raise(call.app, action.text("error"));
      default -> throw new IllegalArgumentException("Unknown action " + action.json());
    }
  }

  private static void write(Call call, String text) throws IOException {
    call.response.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static WebRequest webRequest(Call call) {
    return call.webRequest != null ? call.webRequest : new ServletWebRequest(call.request, call.response);
  }

  private static RequestAttributes context() {
    return RequestContextHolder.currentRequestAttributes();
  }

  @SuppressWarnings("unchecked")
  private static void setAttribute(Call call, String scope, String name, Object value) {
    switch (scope) {
      case "session" -> call.request.getSession().setAttribute(name, value);
      case "context" -> context().setAttribute(name, value, RequestAttributes.SCOPE_REQUEST);
      case "contextSession" -> context().setAttribute(name, value, RequestAttributes.SCOPE_SESSION);
      case "model" -> call.model.put(name, value);
      case "redirect" -> call.redirectAttributes.addAttribute(name, value);
      case "flash" -> call.redirectAttributes.addFlashAttribute(name, value);
      case "outputFlash" -> RequestContextUtils.getOutputFlashMap(call.request).put(name, value);
      case "inputFlash" -> ((Map<String, Object>) RequestContextUtils.getInputFlashMap(call.request)).put(name, value);
      default -> call.request.setAttribute(name, value);
    }
  }

  private static void removeAttribute(Call call, String scope, String name) {
    switch (scope) {
      case "session" -> call.request.getSession().removeAttribute(name);
      case "context" -> context().removeAttribute(name, RequestAttributes.SCOPE_REQUEST);
      case "contextSession" -> context().removeAttribute(name, RequestAttributes.SCOPE_SESSION);
      default -> call.request.removeAttribute(name);
    }
  }
}
