package dispatchtck.spring.exceptions;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** A controller's methods that answer for errors. Other concepts may refine their Signature. */
final class ExceptionHandlers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().methods(Definition.EXCEPTION_HANDLERS, ExceptionHandlers::method)
        .with(Definition.ExceptionHandler.CONTROLLER, Definition.ExceptionHandler.RESPONSE_STATUS,
            Definition.ExceptionHandler.ResponseStatus.REASON);
  }

  private static ControllerMethod method(App app, Definition.ExceptionHandler spec) {
    List<Class<?>> caught = ErrorTypes.of(app).typesOf(app, spec.catches());
    Signature signature = ScriptedMethod.signature(app, spec, spec.responseStatus())
        .takingFirst(List.of(new Signature.Parameter("error", commonParent(caught), List.of())))
        .marked(Mark.of(ExceptionHandler.class).with("value", caught));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature,
        call -> ScriptedMethod.run(call.withError((Throwable) call.arguments.get("error")), spec));
  }

  /** No wider than it must be, since Spring passes the outermost error that fits the parameter. */
  private static Class<?> commonParent(List<Class<?>> types) {
    Class<?> parent = types.get(0);
    while (!types.stream().allMatch(parent::isAssignableFrom)) {
      parent = parent.getSuperclass();
    }
    return parent;
  }
}
