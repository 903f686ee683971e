package dispatchtck.servlet;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Inexpressible;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;

/**
 * Writes one application's controllers. Classes and methods are numbered in the definition's order, so that no text of
 * the definition becomes a name that a framework sorts by or evaluates.
 */
final class Controllers {
  final List<String> classNames = new ArrayList<>();
  final MethodBodies bodies = new MethodBodies();

  private final Map<String, String> componentsByMethod = new HashMap<>();
  private final Table table;
  private final String packageName;
  private final ClassFolder folder;

  Controllers(Description description, ClassFolder folder) {
    this.table = description.table();
    this.packageName = description.web().scannedPackage;
    this.folder = folder;
  }

  void write(Definition definition, Methods methods, Calls calls) throws NoSuchMethodException {
    for (Controller controller : definition.controllers()) {
      Optional<String> name = Optional.of(controller.name());
      List<ScriptedMethod> own = new ArrayList<>(handlersOf(name, controller.path(), definition, methods));
      own.addAll(exceptionHandlersOf(name, definition, methods));
      write(controller.advice() ? onAdvice() : onController(controller.path()), own, calls);
    }
    List<ScriptedMethod> handlers = handlersOf(Optional.empty(), Optional.empty(), definition, methods);
    if (!handlers.isEmpty()) {
      write(onController(Optional.empty()), handlers, calls);
    }
    List<ScriptedMethod> exceptionHandlers = exceptionHandlersOf(Optional.empty(), definition, methods);
    if (!exceptionHandlers.isEmpty()) {
      write(onAdvice(), exceptionHandlers, calls);
    }
  }

  Optional<String> componentOf(Method method) {
    return Optional.ofNullable(componentsByMethod.get(method.getName()));
  }

  private static List<ScriptedMethod> handlersOf(
      Optional<String> controller, Optional<String> prefix, Definition definition, Methods methods) {
    return definition.handlers().stream().filter(handler -> handler.controller().equals(controller))
        .map(handler -> methods.of(handler, prefix.orElse(""))).toList();
  }

  private static List<ScriptedMethod> exceptionHandlersOf(
      Optional<String> controller, Definition definition, Methods methods) {
    return definition.exceptionHandlers().stream().filter(handler -> handler.controller().equals(controller))
        .map(methods::of).toList();
  }

  private Annotations onController(Optional<String> path) {
    Annotations annotations = new Annotations();
    table.controller.forEach(row -> row.addTo(annotations, Map.of()));
    if (table.prefix != null && (path.isPresent() || annotations.has(table.prefix.type))) {
      table.prefix.addTo(annotations, table.prefix.pathValue(path.map(table.pathSyntax).stream().toList()));
    }
    return annotations;
  }

  private Annotations onAdvice() {
    if (table.advice == null) {
      throw new Inexpressible("The table has no advice, so an exception handler has to belong to a controller.");
    }
    Annotations annotations = new Annotations();
    table.advice.addTo(annotations, Map.of());
    return annotations;
  }

  private void write(Annotations annotations, List<ScriptedMethod> methods, Calls calls) throws NoSuchMethodException {
    String className = packageName + ".Controller" + (classNames.size() + 1);
    DynamicType.Builder<?> type = ClassFolder.subclass(Object.class, className).annotateType(annotations.describe());
    for (ScriptedMethod method : methods) {
      String name = "method" + (componentsByMethod.size() + 1);
      componentsByMethod.put(name, method.name());
      DynamicType.Builder.MethodDefinition.ParameterDefinition<?> signature =
          type.defineMethod(name, method.returnType(), Visibility.PUBLIC);
      for (Parameter parameter : method.parameters) {
        signature = signature.withParameter(parameter.type(), parameter.name())
            .annotateParameter(parameter.annotations().describe());
      }
      type = signature.throwing(Exception.class).intercept(bodies.calling(values -> method.run(calls, values)))
          .annotateMethod(method.annotations.describe());
    }
    folder.write(type);
    classNames.add(className);
  }
}
