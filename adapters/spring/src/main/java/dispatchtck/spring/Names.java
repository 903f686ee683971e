package dispatchtck.spring;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;

/** Goes between components' names and the objects, methods and messages in which Spring knows them. */
final class Names {
  private Names() {}

  /** The JVM allows far more in a name than Java does. */
  static String forJvm(String name) {
    return name.replaceAll("[.;\\[/<>]", "_");
  }

  static String ofHandler(App app, Object handler) {
    if (handler instanceof HandlerMethod method && GeneratedClass.Target.class.isAssignableFrom(method.getBeanType())) {
      return handlers(app).filter(name -> forJvm(name).equals(method.getMethod().getName())).findFirst().orElseThrow();
    }
    if (handler instanceof Named named) {
      return named.name();
    }
    return handler == null ? null : "built-in";
  }

  /** Spring writes a method as Type.name( or Type#name(, and a component's name in quotes. */
  static List<String> handlersMentionedIn(App app, String message) {
    return handlers(app)
        .filter(name -> Stream.of("." + forJvm(name) + "(", "#" + forJvm(name) + "(", "'" + name + "'")
            .anyMatch(message::contains))
        .sorted()
        .toList();
  }

  private static Stream<String> handlers(App app) {
    return app.definition.specs("handlers").stream().map(Spec::name);
  }
}
