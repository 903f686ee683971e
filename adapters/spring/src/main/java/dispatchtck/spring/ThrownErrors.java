package dispatchtck.spring;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ByteArrayClassLoader;
import net.bytebuddy.dynamic.loading.InjectionClassLoader;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ModelAndViewDefiningException;

/** Gives each error that scripts throw a class of its own, since Spring tells errors apart by class. */
final class ThrownErrors {
  /** Generated controllers name these classes, so this loader is the parent of theirs. */
  static final InjectionClassLoader LOADER =
      new ByteArrayClassLoader(ThrownErrors.class.getClassLoader(), false, Map.of());

  private record Shape(String name, Class<?> parent, int status) {}

  private static final Map<Shape, Class<?>> TYPES = new HashMap<>();
  private static final Map<Class<?>, String> NAMES = new ConcurrentHashMap<>();

  private ThrownErrors() {}

  static Optional<String> nameOf(Throwable error) {
    return Optional.ofNullable(NAMES.get(error.getClass()));
  }

  static void raise(App app, String name) throws Exception {
    Throwable error = create(app, name);
    if (error instanceof Error fatal) {
      throw fatal;
    }
    throw (Exception) error;
  }

  static Throwable create(App app, String name) throws ReflectiveOperationException {
    Spec spec = specOf(app, name);
    Class<?> type = typeOf(app, name);
    Throwable error = (Throwable) (spec.has("view")
        ? type.getConstructor(ModelAndView.class).newInstance(new ModelAndView(spec.text("view")))
        : type.getConstructor(String.class).newInstance(name));
    return spec.has("cause") ? error.initCause(create(app, spec.text("cause"))) : error;
  }

  static synchronized Class<?> typeOf(App app, String name) {
    Spec spec = specOf(app, name);
    Shape shape = new Shape(name, parentOf(app, spec), spec.integer("status", 0));
    return TYPES.computeIfAbsent(shape, ThrownErrors::generate);
  }

  private static Spec specOf(App app, String name) {
    return app.definition.find("errors", name).orElse(Spec.named(name));
  }

  private static Class<?> parentOf(App app, Spec spec) {
    if (spec.has("view")) {
      return ModelAndViewDefiningException.class;
    }
    if (spec.has("extends")) {
      return typeOf(app, spec.text("extends"));
    }
    return switch (spec.text("category", "ordinary")) {
      case "io" -> IOException.class;
      case "servlet" -> ServletException.class;
      case "fatal" -> Error.class;
      default -> RuntimeException.class;
    };
  }

  private static Class<?> generate(Shape shape) {
    DynamicType.Builder<?> builder = new ByteBuddy().subclass(shape.parent()).name("generated.Thrown" + TYPES.size());
    if (shape.status() != 0) {
      builder = builder.annotateType(Mark.of(ResponseStatus.class).with("code", HttpStatus.valueOf(shape.status()))
          .describe());
    }
    Class<?> type = builder.make().load(LOADER, InjectionClassLoader.Strategy.INSTANCE).getLoaded();
    NAMES.put(type, shape.name());
    return type;
  }
}
