package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Binder;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;

/** Binder initialisers, which say what fields may be bound. */
final class Binders implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().methods(Definition.BINDERS,
            (app, spec) -> initialiser(spec, spec.attribute().stream().toList(), binder -> limit(binder, spec)))
        .with(Binder.CONTROLLER, Binder.ALLOWS, Binder.ATTRIBUTE);
  }

  /** With no attributes, it runs for every binder. */
  static ControllerMethod initialiser(Definition.Member spec, List<String> attributes, Consumer<WebDataBinder> work) {
    Signature signature = Signature.of(spec.name(), void.class).taking("binder", WebDataBinder.class)
        .marked(Mark.of(InitBinder.class).with("value", attributes));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      work.accept((WebDataBinder) call.arguments.get("binder"));
      return null;
    });
  }

  @SuppressWarnings("removal") // 7.1 deprecates disallowed fields, and still honours them.
  private static void limit(WebDataBinder binder, Binder spec) {
    if (!spec.disallows().isEmpty()) {
      binder.setDisallowedFields(spec.disallows().toArray(String[]::new));
    }
    Binder.ALLOWS.in(spec).ifPresent(fields -> binder.setAllowedFields(fields.toArray(String[]::new)));
  }
}
