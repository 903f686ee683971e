package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.GeneratedClass;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;

/** Finds handlers' names from the objects, methods and messages in which Spring knows them. */
public final class HandlerNames {
  private HandlerNames() {}

  public static String of(App app, Object handler) {
    if (handler instanceof HandlerMethod method && GeneratedController.class.isAssignableFrom(method.getBeanType())) {
      String jvmName = method.getMethod().getName();
      return all(app).filter(name -> GeneratedClass.jvmName(name).equals(jvmName)).findFirst().orElseThrow();
    }
    if (handler instanceof Named named) {
      return named.name();
    }
    return handler == null ? null : "built-in";
  }

  public static List<String> mentionedIn(App app, String message) {
    return all(app).filter(name -> spellings(name).anyMatch(message::contains)).sorted().toList();
  }

  /** Spring writes a method as Type.name( or Type#name(, and a component's name in quotes. */
  private static Stream<String> spellings(String name) {
    String method = GeneratedClass.jvmName(name) + "(";
    return Stream.of("." + method, "#" + method, "'" + name + "'");
  }

  private static Stream<String> all(App app) {
    return app.definition.handlers().stream().map(Definition.Handler::name);
  }
}
