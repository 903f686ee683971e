package dispatchtck.spring.exceptions;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.HandlerMethod;

/** A controller's methods that answer for errors. Other concepts may refine their Signature, or the ControllerMethod. */
final class ExceptionHandlers implements Concept {
  private static final String HANDLER = "$handler";

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().methods(Definition.EXCEPTION_HANDLERS, ExceptionHandlers::method)
        .with(Definition.ExceptionHandler.CONTROLLER, Definition.ExceptionHandler.RESPONSE_STATUS,
            Definition.ExceptionHandler.ResponseStatus.REASON, Definition.ExceptionHandler.ALSO_CATCHES);
    translation.onMvc().field(Definition.ExceptionHandler.TAKES_HANDLER, Signature.class,
        (takes, method) -> takes ? method.taking(HANDLER, HandlerMethod.class) : method);
  }

  private static ControllerMethod method(App app, Definition.ExceptionHandler spec) {
    List<Class<?>> caught = Stream.concat(Stream.of(spec.catches()), spec.alsoCatches().stream())
        .flatMap(name -> ErrorTypes.of(app).typesOf(app, name).stream()).toList();
    Signature signature = ScriptedMethod.signature(app, spec, spec.responseStatus())
        .takingFirst(List.of(new Signature.Parameter("error", commonParent(caught), List.of())))
        .marked(Mark.of(ExceptionHandler.class).with("value", caught));
    var method = new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      call.withError((Throwable) call.arguments.get("error")).withHandler(call.arguments.get(HANDLER));
      return ScriptedMethod.run(call, spec);
    });
    return Refinement.apply(app, spec, ControllerMethod.class, method);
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
