package dispatchtck.spring.container;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.ErrorDescriber;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Field;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.GeneratedController;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;
import java.util.Map;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.web.servlet.error.DefaultErrorAttributes;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.web.context.request.WebRequest;

/** What Boot's own error page tells, and the beans and the property that replace its parts. */
public final class ErrorAnswers implements Concept {
  private static final Map<Field<Settings, Boolean>, String> PROPERTIES = Map.of(
      Settings.ERRORS_SHOW_MESSAGE, "server.error.include-message",
      Settings.ERRORS_SHOW_STACK_TRACE, "server.error.include-stacktrace",
      Settings.ERRORS_SHOW_BINDING_ERRORS, "server.error.include-binding-errors");

  /** Boot makes no controller for errors where it finds one of this type. */
  public static class OwnErrorController extends GeneratedController implements ErrorController {}

  @Override
  public void define(Translation translation) {
    PROPERTIES.forEach((setting, property) ->
        translation.property(setting, property, shown -> shown ? "always" : "never").inBoot().with(setting));
    translation.property(Settings.ERROR_PATH, "server.error.path");
    translation.on(Stack.BOOT, Stack.MOCK_MVC_IN_BOOT).with(Settings.ERROR_PATH)
        .beans(Definition.ERROR_DESCRIBERS, Beans.Stage.HANDLERS, ErrorAnswers::registerDescriber)
        .field(Controller.ANSWERS_ERRORS, GeneratedClass.class, (answers, type) ->
            answers ? new GeneratedClass(type.name(), OwnErrorController.class, type.marks(), type.methods()) : type);
  }

  private static void registerDescriber(App app, Beans beans) {
    if (app.definition.errorDescribers().size() > 1) {
      throw new Inexpressible("Boot takes the members of its answer from one bean.");
    }
    app.definition.errorDescribers().forEach(spec -> beans.add(spec.name(), new Describer(spec)));
  }

  private static final class Describer extends DefaultErrorAttributes {
    private final ErrorDescriber spec;

    Describer(ErrorDescriber spec) {
      this.spec = spec;
    }

    @Override
    public Map<String, Object> getErrorAttributes(WebRequest request, ErrorAttributeOptions options) {
      Map<String, Object> members = super.getErrorAttributes(request, options);
      spec.omits().forEach(members::remove);
      members.putAll(spec.entries());
      return members;
    }
  }
}
