package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capability;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.ErrorType;
import dispatchtck.helper.Definition.ExceptionHandler;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Field;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Verb;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How a controller is written in the framework. The adapter's capabilities follow from its rows. */
public final class Table {
  private static final Map<Capability, String> ROW_FOR = Map.of(Controller.PATH, "prefix",
      Handler.RESPONSE_STATUS, "status", ExceptionHandler.RESPONSE_STATUS, "status", ErrorType.STATUS, "errorStatus",
      Definition.EXCEPTION_HANDLERS, "exceptionHandler");

  final List<Row> controller = new ArrayList<>();
  final List<MappingRow> mappings = new ArrayList<>();
  final Map<From, ArgumentRow> arguments = new EnumMap<>(From.class);
  final Set<From> unannotated = EnumSet.noneOf(From.class);
  final Set<Type> types = EnumSet.noneOf(Type.class);
  final Set<Class<?>> servletTypes = new LinkedHashSet<>();
  final List<Class<?>> alwaysTaken = new ArrayList<>();
  final List<ReturnRow<?>> returns = new ArrayList<>();
  final List<Row> onVoidMethods = new ArrayList<>();
  final List<KnownError> errorKinds = new ArrayList<>();
  final List<Capability> declared = new ArrayList<>();
  final List<BiConsumer<Handler, Annotations>> annotators = new ArrayList<>();
  final ScriptRunner<Call> scripts = Scripts.forAnyFramework();
  UnaryOperator<String> pathSyntax = UnaryOperator.identity();
  Row prefix;
  StatusRow status;
  Row errorStatus;
  Row exceptionHandler;
  Row advice;
  Class<?> modelType;
  Function<Object, Map<String, Object>> modelEntries;
  boolean writesBodies;
  boolean writesCharacters;

  private final List<Row> rows = new ArrayList<>();

  Table() {}

  /** An annotation that every controller's class has. Call it again for a further one. */
  public Row controller(Class<? extends Annotation> type) {
    Row row = add(new Row(type, ElementType.TYPE));
    controller.add(row);
    return row;
  }

  /** The annotation on a class whose attribute {@code path} goes before its methods' paths. */
  public Row prefix(Class<? extends Annotation> type, String path) {
    prefix = add(new Row(type, ElementType.TYPE).assign(Role.PATH, path));
    return prefix;
  }

  /** An annotation that maps a method, and its attribute for the path. A handler gets the first that can express it. */
  public MappingRow mapping(Class<? extends Annotation> type, String path) {
    MappingRow row = add(new MappingRow(type, path));
    mappings.add(row);
    return row;
  }

  /** Turns a path from Spring's syntax into the framework's. Without it, paths are handed over as they are. */
  public void pathSyntax(UnaryOperator<String> rewrite) {
    pathSyntax = rewrite;
  }

  /** The annotation for an argument from this source. */
  public ArgumentRow argument(From source, Class<? extends Annotation> type) {
    ArgumentRow row = add(new ArgumentRow(type));
    arguments.put(source, row);
    Scripts.addThoseOnArguments(source, scripts);
    return row;
  }

  /** An argument from this source has no annotation. The framework goes by the Java parameter's name or type. */
  public void argument(From source) {
    unannotated.add(source);
    Scripts.addThoseOnArguments(source, scripts);
  }

  /** The types that an argument may have, beside text. */
  public void types(Type... wanted) {
    for (Type type : wanted) {
      if (!ArgumentTypes.VALUES.contains(type)) {
        throw Mistake.inCallersLine("The helper has no class for the type " + type + ". It has " + ArgumentTypes.VALUES
            + ". For the request, the response and the session, call takes.");
      }
      types.add(type);
    }
  }

  /** Which of HttpServletRequest, HttpServletResponse and HttpSession a handler may take as parameters. */
  public void takes(Class<?>... wanted) {
    for (Class<?> type : wanted) {
      if (!ArgumentTypes.OF_SERVLETS.containsValue(type)) {
        throw Mistake.inCallersLine(ServletApi.adviceOn(type.getName())
            .orElse(type.getName() + " is not HttpServletRequest, HttpServletResponse or HttpSession."));
      }
      if (servletTypes.add(type)) {
        Scripts.addThoseThatUse(type, scripts);
      }
    }
  }

  /** The same, for a framework that demands these as the first parameters of every handler, in this order. */
  public void alwaysTakes(Class<?>... wanted) {
    takes(wanted);
    alwaysTaken.addAll(List.of(wanted));
  }

  /** The type of parameter through which a method fills the model, and how to reach its entries. */
  public <T> void model(Class<T> type, Function<T, Map<String, Object>> entries) {
    modelType = type;
    modelEntries = model -> entries.apply(type.cast(model));
    Scripts.addThoseOnModels(scripts);
  }

  /** A String that a method with these annotations returns is the body. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void text(Class<? extends Annotation>... types) {
    returns.add(new ReturnRow<>(Actions.BODY, String.class, Actions.Body::text, onMethod(types), List.of()));
  }

  /**
   * An object that a method with these annotations returns is written as JSON. A definition that turns JSON off is
   * declined, unless you {@link #declare} that setting, and follow it in your own code.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void json(Class<? extends Annotation>... types) {
    returns.add(new ReturnRow<>(Actions.DATA, Map.class, Actions.Data::fields, onMethod(types), List.of()));
  }

  /** A method that returns nothing needs these annotations. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void voidMethods(Class<? extends Annotation>... types) {
    onVoidMethods.addAll(onMethod(types));
  }

  /**
   * A type that a method returns for one kind of action, such as an entity or a view, with the optional fields of the
   * action that it can hold. A method gets the first type that can hold all of its action.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <A, T> void returns(Verb<A> verb, Class<T> type, Function<A, T> maker, Field<A, ?>... fields) {
    if (Actions.RETURNING.stream().noneMatch(name -> verb.capability().equals("do." + name))) {
      throw Mistake.inCallersLine(verb.capability() + " returns no value. Carry it out with action.");
    }
    returns.add(new ReturnRow<>(verb, type, maker, List.of(), List.of(fields)));
  }

  /** The framework has no way to return a body, so its handlers write theirs to the response. */
  public void writesBodies() {
    writesBodies = true;
  }

  /** Scripts write with getWriter, and not getOutputStream. They have to use the one that the framework uses. */
  public void writesCharacters() {
    writesCharacters = true;
  }

  /** The annotation that declares a method's status, and its attribute for that. */
  public StatusRow status(Class<? extends Annotation> type, String attribute) {
    status = add(new StatusRow(type, attribute));
    return status;
  }

  /** The same, on the class of an error. */
  public Row errorStatus(Class<? extends Annotation> type, String attribute) {
    errorStatus = add(new Row(type, ElementType.TYPE).assign(Role.STATUS, attribute));
    return errorStatus;
  }

  /** The annotation of a method that answers for errors, and its attribute for their classes. */
  public Row exceptionHandler(Class<? extends Annotation> type, String attribute) {
    exceptionHandler = add(new Row(type, ElementType.METHOD).assign(Role.CAUGHT, attribute));
    return exceptionHandler;
  }

  /** The annotation of a class whose exception handlers apply to every controller. */
  public Row advice(Class<? extends Annotation> type) {
    advice = add(new Row(type, ElementType.TYPE));
    return advice;
  }

  /** One of the framework's own errors. An error is of the first kind that fits it, or else of the kind "other". */
  public void error(ErrorKind kind, Class<? extends Throwable> type) {
    error(kind, type, "");
  }

  /** The same, for an error that only its message tells from others of its class. */
  public void error(ErrorKind kind, Class<? extends Throwable> type, String startOfMessage) {
    errorKinds.add(new KnownError(kind, type, startOfMessage));
  }

  /** Declares what no row stands for: a syntax of patterns, a setting, or what your own code translates. */
  public void declare(Capability... capabilities) {
    for (Capability capability : capabilities) {
      if (ROW_FOR.containsKey(capability)) {
        throw Mistake.inCallersLine("The helper needs your annotation for " + capability.capability() + ". Call table."
            + ROW_FOR.get(capability) + "(...), which declares it.");
      }
      declared.add(capability);
    }
  }

  /** Carries out an action of scripts with your own code, and declares it. */
  public <A> void action(Verb<A> verb, ScriptRunner.Effect<Call, A> effect) {
    scripts.on(verb, effect);
  }

  /** Makes an observation with your own code, and declares it. */
  public void observation(What what, ScriptRunner.Observation<Call> observation) {
    scripts.observation(what, observation);
  }

  /** Lets your own code add annotations to each handler's method. */
  public void annotateHandlers(BiConsumer<Handler, Annotations> annotator) {
    annotators.add(annotator);
  }

  boolean has(From source) {
    return arguments.containsKey(source) || unannotated.contains(source);
  }

  boolean isModel(Object value) {
    return modelType != null && modelType.isInstance(value);
  }

  /** For what shows only once all rows are there. */
  void check() {
    if (mappings.isEmpty()) {
      throw new Mistake("The table has no mapping. Add one, as in table.mapping(RequestMapping.class, \"value\").");
    }
    if (writesBodies && !servletTypes.contains(ServletApi.RESPONSE)) {
      throw new Mistake("To write its body, a handler needs the response. Add table.takes(HttpServletResponse.class).");
    }
    for (Row row : rows) {
      Attribute.allOf(row.type).filter(attribute -> !attribute.hasDefault() && !isFilled(attribute, row.place))
          .findFirst().ifPresent(attribute -> {
            throw new Mistake(row.line + ": " + attribute + " has no default. Say what it stands for, or give it a "
                + "value, as in with(\"" + attribute.name() + "\", ...).");
          });
    }
  }

  private boolean isFilled(Attribute attribute, ElementType place) {
    return rows.stream().anyMatch(row -> row.type == attribute.method().getDeclaringClass() && row.place == place
        && row.fills(attribute));
  }

  private List<Row> onMethod(Class<? extends Annotation>[] types) {
    return Arrays.stream(types).map(type -> add(new Row(type, ElementType.METHOD))).toList();
  }

  private <R extends Row> R add(R row) {
    rows.add(row);
    return row;
  }
}
