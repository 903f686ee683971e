package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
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
    translation.methods("modelMethods", Models::modelMethod);
    translation.field("controllers", "sessionAttributes", GeneratedClass.class, (app, controller, type) ->
        type.marked(Mark.of(SessionAttributes.class).with("names", controller.texts("sessionAttributes"))));
    ModelsByVersion.define(translation);

    translation.result("model", Result.of((call, action) -> action.map("entries"))
        .orModelAndView((call, action) -> new ModelAndView().addAllObjects(action.map("entries"))));
    translation.effect(
        "completeSession", (call, action) -> ((SessionStatus) call.arguments.get(SESSION_STATUS)).setComplete());
    translation.refine(ScriptedMethod.ALL, Signature.class, (app, spec, signature) ->
        spec.specs("script").stream().anyMatch(action -> action.is("do", "completeSession"))
            ? signature.taking(SESSION_STATUS, SessionStatus.class) : signature);
    translation.observation("modelAttribute", (call, name) -> call.model == null ? null : call.model.get(name));
    translation.spelling(Model.class, (app, model) -> "model");
  }

  private static ControllerMethod modelMethod(App app, Spec spec) {
    Signature signature = Signature.of(spec.name(), String.class)
        .marked(Mark.of(ModelAttribute.class).with("name", spec.text("attribute")));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      call.record("supply");
      return spec.text("value");
    });
  }
}
