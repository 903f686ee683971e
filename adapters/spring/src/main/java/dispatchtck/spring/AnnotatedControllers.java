package dispatchtck.spring;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.ui.Model;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Turns method handlers, exception handlers, model methods and binders into annotated controllers and advice. */
final class AnnotatedControllers {
  private interface Body {
    Object run(Method method, Object[] arguments) throws Exception;
  }

  private final App app;
  private final List<GeneratedClass.Member> members = new ArrayList<>();
  private final Map<String, Body> bodies = new HashMap<>();

  private AnnotatedControllers(App app) {
    this.app = app;
  }

  static void register(App app, Registry registry) {
    for (Spec controller : app.definition.specs("controllers")) {
      AnnotatedControllers group = new AnnotatedControllers(app);
      group.addHandlers(controller.name());
      group.addOtherMembers(controller.name());
      group.registerAs(registry, controller);
    }
    AnnotatedControllers shared = new AnnotatedControllers(app);
    shared.addHandlers(null);
    shared.registerAs(registry, Spec.named("SharedController"));

    AnnotatedControllers advice = new AnnotatedControllers(app);
    advice.addOtherMembers(null);
    advice.registerAs(registry, Spec.parse("{\"name\": \"SharedAdvice\", \"advice\": true}"));
  }

  private Stream<Spec> membersOf(String list, String controller) {
    return app.definition.specs(list).stream().filter(spec -> Objects.equals(spec.text("controller"), controller));
  }

  private void addHandlers(String controller) {
    membersOf("handlers", controller).filter(spec -> !spec.has("kind"))
        .forEach(spec -> add(Signatures.ofHandler(spec), (method, arguments) -> handle(spec, method, arguments)));
  }

  @SuppressWarnings("removal") // 7.1 deprecates disallowed fields, and still honours them.
  private void addOtherMembers(String controller) {
    membersOf("exceptionHandlers", controller)
        .forEach(spec -> add(Signatures.ofExceptionHandler(app, spec),
            (method, arguments) -> handle(spec, method, arguments)));
    membersOf("modelMethods", controller).forEach(spec -> add(Signatures.ofModelMethod(spec), (method, arguments) -> {
      Call.during(app, spec).record("supply");
      return spec.text("value");
    }));
    membersOf("binders", controller).forEach(spec -> add(Signatures.ofBinder(spec), (method, arguments) -> {
      ((WebDataBinder) arguments[0]).setDisallowedFields(spec.array("disallows"));
      return null;
    }));
  }

  private void add(GeneratedClass.Member member, Body body) {
    members.add(member);
    bodies.put(Names.forJvm(member.name()), body);
  }

  private void registerAs(Registry registry, Spec controller) {
    if (!members.isEmpty()) {
      var type = new GeneratedClass(
          controller.name(), GeneratedClass.Target.class, Signatures.ofController(controller), members);
      registry.add(controller.name(),
          type.instantiate((self, method, arguments) -> bodies.get(method.getName()).run(method, arguments)));
    }
  }

  private Object handle(Spec spec, Method method, Object[] values) throws Exception {
    Map<String, Object> arguments = new HashMap<>();
    var parameters = method.getParameters();
    for (int index = 0; index < values.length; index++) {
      arguments.put(parameters[index].getName(), values[index]);
    }
    Call call = Call.of(app, spec, (NativeWebRequest) arguments.get("$webRequest"));
    call.arguments = arguments;
    call.model = ((Model) arguments.get("$model")).asMap();
    call.sessionStatus = (SessionStatus) arguments.get("$sessionStatus");
    call.redirectAttributes = (RedirectAttributes) arguments.get("$redirectAttributes");
    call.error = spec.has("catches") ? (Throwable) arguments.get("error") : null;
    return ReturnValues.ofMethod(call, call.runAs("handle", "script"));
  }
}
