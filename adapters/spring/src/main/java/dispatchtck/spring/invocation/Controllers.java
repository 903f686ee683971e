package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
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
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.NativeWebRequest;

/**
 * Annotated controllers and advice, made of the methods that other concepts supply. Those may also refine each
 * GeneratedClass, and the Object that is its instance.
 */
final class Controllers implements Concept {
  static final Controller SHARED_CONTROLLER = new Controller(Spec.named("SharedController"));
  private static final Controller SHARED_ADVICE = new Controller(Spec.named("SharedAdvice"));
  private static final Call.Slot<Integer> INSTANCE = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().beans(Definition.CONTROLLERS, Beans.Stage.CONTROLLERS, Controllers::registerAll)
        .with(Controller.PATH, Controller.UNMARKED, Controller.ADVICE, Controller.PROTOTYPE, Controller.ORDER);
    translation.onMvc().observation(What.INSTANCE, (call, name) -> call.get(INSTANCE));
  }

  private static void registerAll(App app, Beans beans) {
    List<ControllerMethod> methods =
        app.vocabulary.all(ControllerMethod.Source.class).flatMap(source -> source.methodsOf(app).stream()).toList();
    List<Controller> controllers = new ArrayList<>(app.definition.controllers());
    controllers.addAll(List.of(SHARED_CONTROLLER, SHARED_ADVICE));
    for (Controller controller : controllers) {
      List<ControllerMethod> own = methods.stream().filter(method -> belongsTo(controller, method)).toList();
      GeneratedClass type = classOf(app, controller, own);
      if (!own.isEmpty() || type.parent() != GeneratedController.class) {
        register(app, beans, controller, type.load(), own);
      }
    }
  }

  private static boolean belongsTo(Controller controller, ControllerMethod method) {
    boolean advises = method.fallback() == ControllerMethod.Fallback.SHARED_ADVICE;
    return method.spec().controller().map(controller.name()::equals)
        .orElse(controller == (advises ? SHARED_ADVICE : SHARED_CONTROLLER));
  }

  private static GeneratedClass classOf(App app, Controller controller, List<ControllerMethod> methods) {
    List<Mark> marks = new ArrayList<>();
    if (controller == SHARED_ADVICE || controller.advice()) {
      marks.add(Mark.of(ControllerAdvice.class));
    } else if (!controller.unmarked()) {
      marks.add(Mark.of(org.springframework.stereotype.Controller.class));
    }
    controller.order().ifPresent(
        order -> marks.add(Mark.of(org.springframework.core.annotation.Order.class).with("value", order.intValue())));
    controller.path().ifPresent(path -> marks.add(Mark.of(RequestMapping.class).with("path", List.of(path))));
    List<Signature> signatures = methods.stream().map(ControllerMethod::signature).toList();
    var type = new GeneratedClass(controller.name(), GeneratedController.class, marks, signatures);
    return Refinement.apply(app, controller, GeneratedClass.class, type);
  }

  private static <T> void register(
      App app, Beans beans, Controller controller, Class<T> type, List<ControllerMethod> methods) {
    Map<String, ControllerMethod> byName = new HashMap<>();
    methods.forEach(method -> byName.put(GeneratedClass.jvmName(method.signature().name()), method));
    AtomicInteger made = new AtomicInteger();
    BeanDefinition definition = beans.define(controller.name(), type, () -> {
      int instance = made.incrementAndGet();
      Object bean = GeneratedClass.instantiate(type, (self, invoked, values) -> {
        ControllerMethod method = byName.get(invoked.getName());
        return method.body().run(callOf(app, method, values).with(INSTANCE, instance));
      });
      return type.cast(Refinement.apply(app, controller, Object.class, bean));
    });
    if (controller.prototype()) {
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
    return Refinement.apply(app, method.spec(), Call.class, call);
  }
}
