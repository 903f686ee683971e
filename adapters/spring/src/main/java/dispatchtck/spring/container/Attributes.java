package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Actions.RemoveAttribute;
import dispatchtck.helper.Actions.SetAttribute;
import dispatchtck.helper.Actions.SetAttribute.Scope;
import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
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
    translation.onMvcAndWebFlux().effect(Actions.SET_ATTRIBUTE, Attributes::set).with(Scope.MODEL)
        .observation(What.ATTRIBUTE, (call, name) -> call.request.getAttribute(name));
    translation.onMvc().with(Scope.SESSION, Scope.CONTEXT, Scope.CONTEXT_SESSION, Scope.REDIRECT, Scope.FLASH,
        Scope.OUTPUT_FLASH, Scope.INPUT_FLASH);
    translation.onMvc().effect(Actions.REMOVE_ATTRIBUTE, Attributes::remove)
        .with(RemoveAttribute.Scope.SESSION, RemoveAttribute.Scope.CONTEXT, RemoveAttribute.Scope.CONTEXT_SESSION);
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, signature) ->
        spec.script().stream().flatMap(action -> Actions.SET_ATTRIBUTE.of(action).stream())
            .anyMatch(action -> Scope.REDIRECT.isIn(action) || Scope.FLASH.isIn(action))
            ? signature.taking(REDIRECT_ATTRIBUTES, RedirectAttributes.class) : signature);
  }

  @SuppressWarnings("unchecked")
  private static void set(Call call, SetAttribute action) {
    String name = action.name();
    Object value = action.value();
    Scope.of(action).ifPresentOrElse(scope -> {
      switch (scope) {
        case SESSION -> call.request.getSession().setAttribute(name, value);
        case CONTEXT -> context().setAttribute(name, value, RequestAttributes.SCOPE_REQUEST);
        case CONTEXT_SESSION -> context().setAttribute(name, value, RequestAttributes.SCOPE_SESSION);
        case MODEL -> call.model.put(name, value);
        case REDIRECT -> redirectAttributes(call).addAttribute(name, value);
        case FLASH -> redirectAttributes(call).addFlashAttribute(name, value);
        case OUTPUT_FLASH -> RequestContextUtils.getOutputFlashMap(call.request).put(name, value);
        case INPUT_FLASH -> ((Map<String, Object>) RequestContextUtils.getInputFlashMap(call.request)).put(name, value);
      }
    }, () -> call.request.setAttribute(name, value));
  }

  private static void remove(Call call, RemoveAttribute action) {
    String name = action.name();
    RemoveAttribute.Scope.of(action).ifPresentOrElse(scope -> {
      switch (scope) {
        case SESSION -> call.request.getSession().removeAttribute(name);
        case CONTEXT -> context().removeAttribute(name, RequestAttributes.SCOPE_REQUEST);
        case CONTEXT_SESSION -> context().removeAttribute(name, RequestAttributes.SCOPE_SESSION);
      }
    }, () -> call.request.removeAttribute(name));
  }

  private static RequestAttributes context() {
    return RequestContextHolder.currentRequestAttributes();
  }

  private static RedirectAttributes redirectAttributes(Call call) {
    return (RedirectAttributes) call.arguments.get(REDIRECT_ATTRIBUTES);
  }
}
