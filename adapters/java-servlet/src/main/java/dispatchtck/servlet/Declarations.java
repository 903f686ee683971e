package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Capability;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.ErrorType;
import dispatchtck.helper.Definition.ExceptionHandler;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.Handler.Argument.From;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** The capabilities that follow from a description. */
final class Declarations {
  private final Set<String> names = new TreeSet<>();
  private final Table table;

  private Declarations(Table table) {
    this.table = table;
  }

  static Set<String> of(Description description) {
    Declarations all = new Declarations(description.table());
    all.addIf(true, Definition.HANDLERS, Definition.CONTROLLERS, Handler.CONTROLLER, Capabilities.TRACE_REQUEST);
    all.addIf(description.web().usesContextPath, Capabilities.CONTEXT_PATH);
    all.addMappings();
    all.addArguments();
    all.addResponses();
    all.addErrors();
    all.names.addAll(all.table.scripts.capabilities());
    all.table.declared.forEach(capability -> all.addIf(true, capability));
    return all.names;
  }

  private void addMappings() {
    addIf(table.prefix != null, Controller.PATH);
    addIf(table.mappings.stream().anyMatch(MappingRow::takesMethods), Handler.METHODS);
    addIf(anyHas(table.mappings, Role.PARAMS), Handler.PARAMS);
    addIf(anyHas(table.mappings, Role.HEADERS), Handler.HEADERS);
    addIf(anyHas(table.mappings, Role.CONSUMES), Handler.CONSUMES);
    addIf(anyHas(table.mappings, Role.PRODUCES), Handler.PRODUCES);
    addIf(table.has(From.PATH), Capabilities.PATTERNS_VARIABLE);
  }

  private void addArguments() {
    for (From source : From.values()) {
      addIf(table.has(source), Handler.ARGUMENTS, source);
    }
    table.types.forEach(type -> addIf(true, type));
    ArgumentTypes.OF_SERVLETS.forEach((type, javaType) ->
        addIf(table.servletTypes.contains(javaType), Handler.ARGUMENTS, From.UNMARKED, type));
    addIf(table.servletTypes.contains(ServletApi.REQUEST), Capabilities.TRACE_DISPATCH);
    addIf(anyHas(table.arguments.values(), Role.REQUIRED), Argument.OPTIONAL);
    addIf(anyHas(table.arguments.values(), Role.DEFAULT), Argument.DEFAULT);
  }

  private void addResponses() {
    for (ReturnRow<?> row : table.returns) {
      addIf(true, row.verb());
      row.fields().forEach(field -> addIf(true, field));
      addIf(row.verb() == Actions.DATA, Definition.Settings.JSON_CONVERTER);
    }
    addIf(table.writesBodies, Actions.BODY);
    addIf(!table.alwaysTaken.contains(ServletApi.RESPONSE), Actions.NOTHING);
    addIf(table.modelType != null, Actions.SetAttribute.Scope.MODEL);
    addIf(table.status != null, Handler.RESPONSE_STATUS);
    addIf(table.status != null && table.status.has(Role.REASON), Handler.ResponseStatus.REASON);
  }

  private void addErrors() {
    addIf(true, Definition.ERRORS, ErrorType.EXTENDS, ErrorType.CAUSE, Capabilities.TRACE_ERROR);
    addIf(table.errorStatus != null, ErrorType.STATUS);
    if (table.exceptionHandler != null) {
      addIf(true, Definition.EXCEPTION_HANDLERS, ExceptionHandler.CONTROLLER);
      addIf(table.exceptionHandler.attribute(Role.CAUGHT).orElseThrow().isArray(), ExceptionHandler.ALSO_CATCHES);
      addIf(table.advice != null, Controller.ADVICE);
      addIf(table.status != null, ExceptionHandler.RESPONSE_STATUS);
      addIf(table.status != null && table.status.has(Role.REASON), ExceptionHandler.ResponseStatus.REASON);
    }
  }

  private static boolean anyHas(Collection<? extends Row> rows, Role role) {
    return rows.stream().anyMatch(row -> row.has(role));
  }

  private void addIf(boolean holds, Capability... capabilities) {
    for (Capability capability : capabilities) {
      if (holds) {
        names.add(capability.capability());
      }
    }
  }
}
