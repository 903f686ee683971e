package dispatchtck.servlet;

import dispatchtck.helper.Definition.ExceptionHandler;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Inexpressible;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes handlers and exception handlers as annotated methods. */
record Methods(Table table, Errors errors) {
  /** The prefix is its controller's path, or empty. */
  ScriptedMethod of(Handler handler, String prefix) {
    List<String> wholePaths =
        handler.paths().isEmpty() ? List.of(prefix) : handler.paths().stream().map(prefix::concat).toList();
    ScriptedMethod method = new ScriptedMethod(handler, Arguments.of(handler, wholePaths, table), table);
    map(handler, method.annotations);
    handler.responseStatus().ifPresent(status -> table.status.addTo(method.annotations, status));
    table.annotators.forEach(annotator -> annotator.accept(handler, method.annotations));
    return method;
  }

  ScriptedMethod of(ExceptionHandler handler) {
    List<Class<?>> caught = Stream.concat(Stream.of(handler.catches()), handler.alsoCatches().stream())
        .flatMap(name -> errors.classesOf(name).stream()).toList();
    // The narrowest that fits all, since a framework may choose between an error and its cause by this type.
    Class<?> common = Stream.<Class<?>>iterate(caught.get(0), Class::getSuperclass)
        .filter(type -> caught.stream().allMatch(type::isAssignableFrom)).findFirst().orElseThrow();
    ScriptedMethod method = new ScriptedMethod(handler, List.of(Parameter.given("error", common)), table);
    table.exceptionHandler.addTo(method.annotations, Map.of(Role.CAUGHT, caught));
    handler.responseStatus().ifPresent(status -> table.status.addTo(method.annotations, status));
    return method;
  }

  private void map(Handler handler, Annotations annotations) {
    List<String> paths = handler.paths().stream().map(table.pathSyntax).toList();
    List<String> reasons = new ArrayList<>();
    for (MappingRow row : table.mappings) {
      try {
        row.addTo(annotations, handler, paths);
        return;
      } catch (Inexpressible reason) {
        reasons.add(reason.getMessage());
      }
    }
    throw new Inexpressible(String.join(" ", reasons));
  }
}
