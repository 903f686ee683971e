package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Scripted;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A method that runs the script of a handler or an exception handler, and returns its value in the table's way. */
final class ScriptedMethod {
  final Annotations annotations = new Annotations();
  final List<Parameter> parameters = new ArrayList<>();

  private final Scripted spec;
  /** Empty for a void method. */
  private final Optional<ReturnRow<?>> returnRow;

  /** The parameters that its script works with are added to its {@code own}. */
  ScriptedMethod(Scripted spec, List<Parameter> own, Table table) {
    this.spec = spec;
    Optional<Spec> result = ScriptRunner.resultOf(spec.script());
    boolean returnsNothing = result.filter(Actions.NOTHING::is).isPresent();
    returnRow = result.filter(action -> !returnsNothing && !(table.writesBodies && Actions.BODY.is(action)))
        .map(action -> rowFor(action, table));
    returnRow.map(ReturnRow::annotations).orElse(table.onVoidMethods).forEach(row -> row.addTo(annotations, Map.of()));

    parameters.addAll(own);
    for (Class<?> type : table.alwaysTaken) {
      Parameter parameter = own.stream().filter(one -> one.is(type)).findFirst().orElse(unmarked(type));
      parameters.remove(parameter);
      parameters.add(table.alwaysTaken.indexOf(type), parameter);
    }
    takeIf(table.servletTypes.contains(ServletApi.REQUEST), ServletApi.REQUEST);
    // To take the response is to answer, which a method that returns `nothing` does not.
    takeIf(table.servletTypes.contains(ServletApi.RESPONSE) && !returnsNothing, ServletApi.RESPONSE);
    takeIf(table.modelType != null, table.modelType);
  }

  String name() {
    return spec.name();
  }

  Class<?> returnType() {
    return returnRow.<Class<?>>map(ReturnRow::type).orElse(void.class);
  }

  Object run(Calls calls, Object[] values) throws Exception {
    List<Object> given = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      if (parameters.get(index).keeper() == null) {
        given.add(values[index]);
      }
    }
    Call call = calls.of(spec, given);
    for (int index = 0; index < values.length; index++) {
      if (parameters.get(index).keeper() != null) {
        parameters.get(index).keeper().accept(call, values[index]);
      }
    }
    Optional<Spec> returned = call.handle(spec);
    if (returnRow.isEmpty()) {
      call.writeBodyOf(returned);
    }
    return returnRow.flatMap(row -> returned.map(row::valueOf)).orElse(null);
  }

  private void takeIf(boolean wanted, Class<?> type) {
    if (wanted && parameters.stream().noneMatch(parameter -> parameter.is(type))) {
      parameters.add(unmarked(type));
    }
  }

  private static Parameter unmarked(Class<?> type) {
    return Parameter.given("the" + type.getSimpleName(), type);
  }

  private ReturnRow<?> rowFor(Spec action, Table table) {
    List<ReturnRow<?>> rows = table.returns.stream().filter(row -> row.verb().is(action)).toList();
    List<String> fields = rows.stream().flatMap(row -> row.fieldsIn(action).stream()).toList();
    ReturnRow<?> chosen = rows.stream().filter(row -> row.fieldsIn(action).containsAll(fields)).findFirst()
        .orElseThrow(() -> new Inexpressible("The table has no type that can hold what " + spec.name() + " returns."));
    // Once beforehand: during a request, a failure of the table's own code would pass for the framework's.
    chosen.valueOf(action);
    return chosen;
  }
}
