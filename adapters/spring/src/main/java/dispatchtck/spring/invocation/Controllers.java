package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.GeneratedController;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.NativeWebRequest;

/**
 * Annotated controllers and advice, made of the methods that other concepts supply. Those may also refine each
 * GeneratedClass, and the Object that is its instance.
 */
final class Controllers implements Concept {
  static final Spec SHARED_CONTROLLER = Spec.named("SharedController");
  private static final Spec SHARED_ADVICE = Spec.parse("{\"name\": \"SharedAdvice\", \"advice\": true}");
  private static final Call.Slot<Integer> INSTANCE = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.beans("controllers", Beans.Stage.CONTROLLERS, Controllers::registerAll)
        .with("path", "unmarked", "advice", "prototype", "order");
    translation.observation("instance", (call, name) -> call.get(INSTANCE));
  }

  private static void registerAll(App app, Beans beans) {
    List<ControllerMethod> methods =
        app.vocabulary.all(ControllerMethod.Source.class).flatMap(source -> source.methodsOf(app).stream()).toList();
    List<Spec> controllers = new ArrayList<>(app.definition.specs("controllers"));
    controllers.addAll(List.of(SHARED_CONTROLLER, SHARED_ADVICE));
    for (Spec controller : controllers) {
      List<ControllerMethod> own = methods.stream().filter(method -> belongsTo(controller, method)).toList();
      if (!own.isEmpty()) {
        register(app, beans, controller, classOf(app, controller, own).load(), own);
      }
    }
  }

  private static boolean belongsTo(Spec controller, ControllerMethod method) {
    if (method.spec().has("controller")) {
      return method.spec().is("controller", controller.name());
    }
    boolean advises = method.fallback() == ControllerMethod.Fallback.SHARED_ADVICE;
    return controller == (advises ? SHARED_ADVICE : SHARED_CONTROLLER);
  }

  private static GeneratedClass classOf(App app, Spec controller, List<ControllerMethod> methods) {
    List<Mark> marks = new ArrayList<>();
    if (controller.flag("advice")) {
      marks.add(Mark.of(ControllerAdvice.class));
    } else if (!controller.flag("unmarked")) {
      marks.add(Mark.of(Controller.class));
    }
    controller.ifInteger(
        "order", order -> marks.add(Mark.of(org.springframework.core.annotation.Order.class).with("value", order)));
    controller.ifText("path", path -> marks.add(Mark.of(RequestMapping.class).with("path", List.of(path))));
    List<Signature> signatures = methods.stream().map(ControllerMethod::signature).toList();
    var type = new GeneratedClass(controller.name(), GeneratedController.class, marks, signatures);
    return Refinement.apply(app, "controllers", controller, GeneratedClass.class, type);
  }

  private static <T> void register(
      App app, Beans beans, Spec controller, Class<T> type, List<ControllerMethod> methods) {
    Map<String, ControllerMethod> byName = new HashMap<>();
    methods.forEach(method -> byName.put(GeneratedClass.jvmName(method.signature().name()), method));
    AtomicInteger made = new AtomicInteger();
    BeanDefinition definition = beans.define(controller.name(), type, () -> {
      int instance = made.incrementAndGet();
      Object bean = GeneratedClass.instantiate(type, (self, invoked, values) -> {
        ControllerMethod method = byName.get(invoked.getName());
        return method.body().run(callOf(app, method, values).with(INSTANCE, instance));
      });
      return type.cast(Refinement.apply(app, "controllers", controller, Object.class, bean));
    });
    if (controller.flag("prototype")) {
      definition.setScope(BeanDefinition.SCOPE_PROTOTYPE);
    }
  }

  private static Call callOf(App app, ControllerMethod method, Object[] values) {
    Map<String, Object> arguments = new HashMap<>();
    List<Signature.Parameter> parameters = method.signature().parameters();
    for (int index = 0; index < parameters.size(); index++) {
      arguments.put(parameters.get(index).name(), values[index]);
    }
    Call call = arguments.get(ScriptedMethod.WEB_REQUEST) instanceof NativeWebRequest request
        ? Call.of(app, method.spec(), request) : Call.during(app, method.spec());
    call.arguments = arguments;
    return Refinement.apply(app, ScriptedMethod.ALL, method.spec(), Call.class, call);
  }
}
