package dispatchtck.spring.container;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Attributes, on the request and in every other scope. */
final class Attributes implements Concept {
  private static final String REDIRECT_ATTRIBUTES = "$redirectAttributes";

  @Override
  public void define(Translation translation) {
    translation.effect("setAttribute", Attributes::set).withChoices("scope",
        List.of("session", "context", "contextSession", "model", "redirect", "flash", "outputFlash", "inputFlash"));
    translation.effect("removeAttribute", Attributes::remove)
        .withChoices("scope", List.of("session", "context", "contextSession"));
    translation.refine(ScriptedMethod.ALL, Signature.class, (app, spec, signature) ->
        spec.specs("script").stream().anyMatch(action -> action.is("scope", "redirect") || action.is("scope", "flash"))
            ? signature.taking(REDIRECT_ATTRIBUTES, RedirectAttributes.class) : signature);
    translation.observation("attribute", (call, name) -> call.request.getAttribute(name));
  }

  @SuppressWarnings("unchecked")
  private static void set(Call call, Spec action) {
    String name = action.name();
    Object value = action.value("value");
    switch (action.text("scope", "request")) {
      case "session" -> call.request.getSession().setAttribute(name, value);
      case "context" -> context().setAttribute(name, value, RequestAttributes.SCOPE_REQUEST);
      case "contextSession" -> context().setAttribute(name, value, RequestAttributes.SCOPE_SESSION);
      case "model" -> call.model.put(name, value);
      case "redirect" -> redirectAttributes(call).addAttribute(name, value);
      case "flash" -> redirectAttributes(call).addFlashAttribute(name, value);
      case "outputFlash" -> RequestContextUtils.getOutputFlashMap(call.request).put(name, value);
      case "inputFlash" -> ((Map<String, Object>) RequestContextUtils.getInputFlashMap(call.request)).put(name, value);
      default -> call.request.setAttribute(name, value);
    }
  }

  private static void remove(Call call, Spec action) {
    String name = action.name();
    switch (action.text("scope", "request")) {
      case "session" -> call.request.getSession().removeAttribute(name);
      case "context" -> context().removeAttribute(name, RequestAttributes.SCOPE_REQUEST);
      case "contextSession" -> context().removeAttribute(name, RequestAttributes.SCOPE_SESSION);
      default -> call.request.removeAttribute(name);
    }
  }

  private static RequestAttributes context() {
    return RequestContextHolder.currentRequestAttributes();
  }

  private static RedirectAttributes redirectAttributes(Call call) {
    return (RedirectAttributes) call.arguments.get(REDIRECT_ATTRIBUTES);
  }
}
