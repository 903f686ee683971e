package dispatchtck.spring.exceptions;

import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.loading.InjectionClassLoader;

/** Gives each error that scripts throw a class of its own, since Spring tells errors apart by class. */
final class ErrorClasses {
  private record Shape(String name, Class<?> parent, List<Mark> marks) {}

  private static final Map<Shape, Class<?>> TYPES = new HashMap<>();
  private static final Map<Class<?>, String> NAMES = new ConcurrentHashMap<>();

  private ErrorClasses() {}

  static synchronized Class<?> of(String name, Class<?> parent, List<Mark> marks) {
    return TYPES.computeIfAbsent(new Shape(name, parent, marks), ErrorClasses::generate);
  }

  static Optional<String> nameOf(Class<?> type) {
    return Optional.ofNullable(NAMES.get(type));
  }

  private static Class<?> generate(Shape shape) {
    Class<?> type = new ByteBuddy().subclass(shape.parent()).name("generated.Thrown" + TYPES.size())
        .annotateType(shape.marks().stream().map(Mark::describe).toList())
        .make().load(GeneratedClass.SHARED_LOADER, InjectionClassLoader.Strategy.INSTANCE).getLoaded();
    NAMES.put(type, shape.name());
    return type;
  }
}
