package dispatchtck.servlet;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ErrorType;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Goes between the names of errors in a definition and Java's classes. Each error that scripts throw has its own. */
final class Errors {
  private static final Class<?> SERVLET_EXCEPTION = ServletApi.type("ServletException");

  private final Definition definition;
  private final ClassFolder folder;
  private final List<KnownError> kinds;
  private final Row declaredStatus;
  private final Map<String, Class<?>> thrown = new HashMap<>();

  Errors(Definition definition, ClassFolder folder, List<KnownError> kinds, Row declaredStatus) {
    this.definition = definition;
    this.folder = folder;
    this.kinds = kinds;
    this.declaredStatus = declaredStatus;
    // Now, so that a status which the annotation can't hold is declined.
    definition.errors().forEach(error -> thrownClass(error.name()));
  }

  /** Whether it only carries its cause through the container, or through reflection. */
  static boolean isWrapper(Throwable error) {
    boolean isServletException =
        error.getClass() == SERVLET_EXCEPTION || error.getClass().getSimpleName().equals("NestedServletException");
    return error.getCause() != null && (isServletException || error instanceof InvocationTargetException);
  }

  synchronized String kindOf(Throwable error) {
    if (isWrapper(error)) {
      return kindOf(error.getCause());
    }
    return thrown.keySet().stream().filter(name -> thrown.get(name) == error.getClass()).findFirst()
        .orElseGet(() -> kinds.stream().filter(known -> known.describes(error)).map(KnownError::kind).findFirst()
            .orElse(ErrorKind.OTHER).text);
  }

  /** What an exception handler declares in order to catch this. */
  List<Class<?>> classesOf(String name) {
    if (name.equals("any")) {
      return List.of(Exception.class);
    }
    if (Arrays.stream(ErrorKind.values()).noneMatch(kind -> kind.text.equals(name))) {
      return List.of(thrownClass(name));
    }
    List<Class<?>> own = kinds.stream()
        .filter(known -> known.kind().text.equals(name) && known.startOfMessage().isEmpty())
        .<Class<?>>map(KnownError::type).toList();
    if (own.isEmpty()) {
      throw new Inexpressible("The table has no class by which to catch an error of the kind " + name + ".");
    }
    return own;
  }

  Throwable create(String name) {
    Throwable cause = described(name).cause().map(this::create).orElse(null);
    return (Throwable) Unchecked.call(
        () -> thrownClass(name).getConstructor(String.class, Throwable.class).newInstance(name, cause));
  }

  private ErrorType described(String name) {
    return definition.errors().stream().filter(error -> error.name().equals(name)).findFirst()
        .orElse(new ErrorType(Spec.named(name)));
  }

  private synchronized Class<?> thrownClass(String name) {
    if (!thrown.containsKey(name)) {
      ErrorType error = described(name);
      Class<?> parent = error.extends_().<Class<?>>map(this::thrownClass).orElse(RuntimeException.class);
      Annotations annotations = new Annotations();
      error.status().ifPresent(status -> declaredStatus.addTo(annotations, Map.of(Role.STATUS, status)));
      // Outside the scanned package, of whose classes some frameworks make an instance each.
      String className = "thrown.Error" + (thrown.size() + 1);
      folder.write(ClassFolder.subclass(parent, className).annotateType(annotations.describe()));
      thrown.put(name, folder.load(className));
    }
    return thrown.get(name);
  }
}
