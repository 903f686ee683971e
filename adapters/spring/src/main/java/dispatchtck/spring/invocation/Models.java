package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.servlet.ModelAndView;

/** The model: the methods that fill it, and the entries that a controller keeps in the session. */
final class Models implements Concept {
  private static final String SESSION_STATUS = "$sessionStatus";

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .methods(Definition.MODEL_METHODS, Models::modelMethod)
        .with(Definition.ModelMethod.CONTROLLER, Definition.ModelMethod.SUPPLY)
        .field(Definition.Controller.SESSION_ATTRIBUTES, GeneratedClass.class,
            (names, type) -> type.marked(Mark.of(SessionAttributes.class).with("names", names)))
        .effect(Actions.COMPLETE_SESSION,
            (call, action) -> ((SessionStatus) call.arguments.get(SESSION_STATUS)).setComplete())
        .observation(What.MODEL_ATTRIBUTE, (call, name) -> call.model == null ? null : call.model.get(name));
    translation.onMvc().result(Result.of(Actions.MODEL, (call, action) -> action.entries())
        .orModelAndView((call, action) -> new ModelAndView().addAllObjects(action.entries())));
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, signature) ->
        spec.script().stream().anyMatch(Actions.COMPLETE_SESSION::is)
            ? signature.taking(SESSION_STATUS, SessionStatus.class) : signature);
    translation.spelling(Model.class, (app, model) -> "model");
  }

  private static ControllerMethod modelMethod(App app, Definition.ModelMethod spec) {
    Signature signature = Signature.of(spec.name(), String.class)
        .marked(Mark.of(ModelAttribute.class).with("name", spec.attribute()));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      Script.runAs(call, "supply", Definition.ModelMethod.SUPPLY.in(spec.spec()).orElse(List.of()));
      return spec.value();
    });
  }
}
