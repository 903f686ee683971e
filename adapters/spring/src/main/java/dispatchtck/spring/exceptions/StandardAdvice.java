package dispatchtck.spring.exceptions;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.ExceptionHandler;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Advice that extends ResponseEntityExceptionHandler, and overrides the methods that it has for single errors. */
final class StandardAdvice implements Concept {
  private static final List<String> PARAMETERS = List.of("error", "$headers", "$status", ScriptedMethod.WEB_REQUEST);

  @Override
  public void define(Translation translation) {
    translation.onMvc().with(ExceptionHandler.OVERRIDES).field(Controller.STANDARD_ADVICE, GeneratedClass.class,
        (inherits, type) -> inherits ? type.extending(ResponseEntityExceptionHandler.class) : type);
    translation.refine(ExceptionHandler.class, ControllerMethod.class,
        (app, spec, method) -> spec.overrides() ? override(app, spec) : method);
  }

  private static ControllerMethod override(App app, ExceptionHandler spec) {
    Method inherited = inheritedFor(app, spec);
    Signature signature = Signature.of(inherited.getName(), ResponseEntity.class);
    for (int index = 0; index < PARAMETERS.size(); index++) {
      signature = signature.taking(PARAMETERS.get(index), inherited.getParameterTypes()[index]);
    }
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call ->
        Script.valueOf(call, Script.runAs(call.withError((Throwable) call.arguments.get("error")), "handle", spec.script())));
  }

  private static Method inheritedFor(App app, ExceptionHandler spec) {
    boolean inherits = app.definition.controllers().stream()
        .anyMatch(owner -> owner.standardAdvice() && owner.name().equals(spec.controller().orElse(null)));
    if (!inherits || !Script.returns(app, spec, Actions.ENTITY)) {
      throw new Inexpressible(spec.name() + " must belong to standard advice and return an entity, to be an override.");
    }
    List<Class<?>> caught = ErrorTypes.of(app).typesOf(app, spec.catches());
    List<Method> methods = Stream.of(ResponseEntityExceptionHandler.class.getDeclaredMethods())
        .filter(method -> method.getParameterCount() == PARAMETERS.size())
        .filter(method -> caught.stream().anyMatch(type -> type.isAssignableFrom(method.getParameterTypes()[0]))).toList();
    if (methods.size() != 1) {
      throw new Inexpressible("Spring has no one method to override for " + spec.catches() + ".");
    }
    return methods.get(0);
  }
}
