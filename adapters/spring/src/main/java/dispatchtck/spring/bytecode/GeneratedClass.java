package dispatchtck.spring.bytecode;

import dispatchtck.helper.Unchecked;
import java.lang.reflect.InvocationHandler;
import java.util.List;
import java.util.Map;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ByteArrayClassLoader;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.dynamic.loading.InjectionClassLoader;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import org.springframework.util.ConcurrentLruCache;

/**
 * A class made with Byte Buddy, for the behaviour that hangs on annotations or on which methods are declared. It holds
 * no logic: each method calls the instance's {@code target}.
 */
public record GeneratedClass(String name, Class<?> parent, List<Mark> marks, List<Signature> methods) {
  /** For other generated types that these classes name, such as the errors that they catch. */
  public static final InjectionClassLoader SHARED_LOADER =
      new ByteArrayClassLoader(GeneratedClass.class.getClassLoader(), false, Map.of());

  private static final ConcurrentLruCache<GeneratedClass, Class<?>> LOADED =
      new ConcurrentLruCache<>(256, GeneratedClass::generate);

  /**
   * The JVM allows far more in a name than Java does. But Spring evaluates the names of classes and parameters, so
   * nothing may be left that opens a placeholder or an expression.
   */
  public static String jvmName(String name) {
    return name.replaceAll("[.;\\[/<>]|(?<=[$#])\\{", "_");
  }

  public static String className(String name) {
    return "generated." + jvmName(name);
  }

  public GeneratedClass marked(Mark mark) {
    return new GeneratedClass(name, parent, mark.mergedInto(marks), methods);
  }

  public GeneratedClass extending(Class<?> type) {
    return new GeneratedClass(name, type, marks, methods);
  }

  public Class<?> load() {
    return LOADED.get(this);
  }

  /** Takes a class that {@link #load} gave. */
  public static <T> T instantiate(Class<T> type, InvocationHandler target) {
    return Unchecked.call(() -> {
      T instance = type.getConstructor().newInstance();
      type.getField("target").set(instance, target);
      return instance;
    });
  }

  private Class<?> generate() {
    DynamicType.Builder<?> type = new ByteBuddy().with(TypeValidation.DISABLED)
        .subclass(parent)
        .name(className(name))
        .annotateType(describe(marks))
        .defineField("target", InvocationHandler.class, Visibility.PUBLIC);
    ClassLoadingStrategy.Default loading = ClassLoadingStrategy.Default.WRAPPER;
    for (Signature signature : methods) {
      if (signature.form() == Signature.Form.BRIDGED) {
        type = GenericContract.implement(type, jvmName(signature.name()), signature);
      }
      if (signature.form() == Signature.Form.DEBUG_NAMES_ONLY) {
        type = type.visit(DebugNames.of(jvmName(signature.name())));
        // Whoever wants debug information reads the class file, so the loader has to keep that.
        loading = ClassLoadingStrategy.Default.WRAPPER_PERSISTENT;
      }
      Visibility visibility = signature.form() == Signature.Form.PRIVATE ? Visibility.PRIVATE : Visibility.PUBLIC;
      DynamicType.Builder.MethodDefinition.ParameterDefinition<?> method =
          type.defineMethod(jvmName(signature.name()), signature.returns(), visibility);
      for (Signature.Parameter parameter : signature.parameters()) {
        method = method.withParameter(parameter.type(), jvmName(parameter.name()))
            .annotateParameter(describe(parameter.marks()));
      }
      // A proxy would wrap a checked exception that the method does not declare.
      type = method.throwing(Exception.class).intercept(InvocationHandlerAdapter.toField("target"))
          .annotateMethod(describe(signature.marks()));
    }
    return type.make().load(SHARED_LOADER, loading).getLoaded();
  }

  private static List<AnnotationDescription> describe(List<Mark> marks) {
    return marks.stream().map(Mark::describe).toList();
  }
}
