package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.Inexpressible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.lang.model.SourceVersion;
import net.bytebuddy.description.type.TypeDefinition;

/** The parameters that stand for a handler's arguments, and for the path variables that it observes. */
final class Arguments {
  private final Table table;
  private final List<Parameter> parameters = new ArrayList<>();

  private Arguments(Table table) {
    this.table = table;
  }

  /** The paths are in Spring's syntax, with any prefix of the controller's. */
  static List<Parameter> of(Handler handler, List<String> paths, Table table) {
    Arguments all = new Arguments(table);
    handler.arguments().forEach(all::add);
    if (table.has(From.PATH) && observationsOfVariables(handler) > 0) {
      all.addVariables(paths);
    }
    return all.parameters;
  }

  static long observationsOfVariables(Handler handler) {
    return handler.script().stream().flatMap(action -> Actions.OBSERVE.of(action).stream())
        .filter(What.PATH_VARIABLES::isIn).count();
  }

  private void add(Argument argument) {
    From source = From.of(argument);
    if (source == From.UNMARKED && Type.MAP.isIn(argument) && table.modelType == null) {
      throw new Inexpressible("A map with no annotation stands for the model, and the table has none.");
    }
    BiConsumer<Call, Object> keeper =
        (call, value) -> call.arguments.put(argument.name(), table.isModel(value) ? Type.MODEL.text : value);
    boolean isOfServlets = Type.of(argument).filter(ArgumentTypes.OF_SERVLETS::containsKey).isPresent();
    if (source == From.UNMARKED && isOfServlets) {
      parameters.add(new Parameter(javaName(argument.name()), ArgumentTypes.of(argument), new Annotations(), keeper));
    } else {
      add(source, argument.name(), ArgumentTypes.of(argument), argument.optional(), argument.default_(), keeper);
    }
  }

  private void addVariables(List<String> paths) {
    if (paths.stream().map(Arguments::variablesIn).distinct().count() > 1) {
      throw new Inexpressible("A method can't take the variables of paths that have different ones: " + paths + ".");
    }
    for (String name : variablesIn(paths.get(0))) {
      add(From.PATH, name, ArgumentTypes.typeOf(String.class), false, Optional.empty(),
          (call, value) -> call.pathVariables.put(name, value));
    }
  }

  private void add(From source, String name, TypeDefinition type, boolean optional, Optional<String> defaultValue,
      BiConsumer<Call, Object> keeper) {
    ArgumentRow row = table.arguments.get(source);
    boolean hasName = source != From.BODY && !ArgumentTypes.WHOLE.contains(source);
    Annotations annotations = new Annotations();
    if (row != null) {
      row.addTo(annotations, Optional.of(name).filter(unused -> hasName), optional, defaultValue);
    } else if (!table.has(source)) {
      throw new Inexpressible("The table has no row for an argument from the source " + source.text + ".");
    } else if (optional || defaultValue.isPresent()) {
      throw new Inexpressible("With no annotation, an argument can't be optional or have a default.");
    }
    String javaName = javaName(name);
    if (hasName && (row == null || !row.has(Role.NAME)) && !javaName.equals(name)) {
      throw new Inexpressible("This argument goes by the name of its Java parameter, which can't be " + name + ".");
    }
    parameters.add(new Parameter(javaName, type, annotations, keeper));
  }

  private String javaName(String wanted) {
    boolean isFree = parameters.stream().noneMatch(parameter -> parameter.name().equals(wanted));
    return isFree && SourceVersion.isIdentifier(wanted) && !SourceVersion.isKeyword(wanted)
        ? wanted : "argument" + (parameters.size() + 1);
  }

  /** Braces may nest, as in {year:[0-9]{4}}, and a backslash escapes one. */
  private static List<String> variablesIn(String path) {
    List<String> names = new ArrayList<>();
    int depth = 0;
    for (int index = 0; index < path.length(); index++) {
      char character = path.charAt(index);
      if (character == '\\') {
        index++;
      } else if (character == '}') {
        depth--;
      } else if (character == '{' && depth++ == 0) {
        names.add(path.substring(index).replaceFirst("(?s)^\\{\\*?([^:}]*).*", "$1"));
      }
    }
    return names;
  }
}
