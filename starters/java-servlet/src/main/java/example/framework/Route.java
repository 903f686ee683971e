package example.framework;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A controller's method, with what it is mapped to. {@code {name}} in a path stands for one segment. */
record Route(Object controller, Method handler, List<String> segments, List<String> methods) {
  static Route of(Object controller, Method handler) {
    Web.RequestMapping mapping = handler.getAnnotation(Web.RequestMapping.class);
    return new Route(controller, handler, List.of(mapping.value().split("/", -1)),
        Arrays.stream(mapping.method()).map(Enum::name).toList());
  }

  boolean takes(String method) {
    return methods.isEmpty() || methods.contains(method);
  }

  long countOfVariables() {
    return segments.stream().filter(Route::isVariable).count();
  }

  /** The path's variables, if it matches. */
  Optional<Map<String, String>> match(String path) {
    String[] given = path.split("/", -1);
    if (given.length != segments.size()) {
      return Optional.empty();
    }
    Map<String, String> variables = new HashMap<>();
    for (int index = 0; index < given.length; index++) {
      String segment = segments.get(index);
      if (isVariable(segment) && !given[index].isEmpty()) {
        variables.put(segment.substring(1, segment.length() - 1), given[index]);
      } else if (!segment.equals(given[index])) {
        return Optional.empty();
      }
    }
    return Optional.of(variables);
  }

  private static boolean isVariable(String segment) {
    return segment.startsWith("{") && segment.endsWith("}");
  }
}
