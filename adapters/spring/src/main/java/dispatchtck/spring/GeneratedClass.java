package dispatchtck.spring;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.InvocationHandler;
import java.util.List;
import java.util.Locale;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;

/**
 * A class made with Byte Buddy, for the behaviour that hangs on annotations or on which methods are declared. It holds
 * no logic: each method calls the instance's {@code target}.
 */
record GeneratedClass(String name, Class<?> parent, List<Mark> marks, List<Member> members) {
  record Parameter(String name, Class<?> type, List<Mark> marks) {
    Parameter(String name, Class<?> type) {
      this(name, type, List.of());
    }
  }

  record Member(String name, Class<?> returns, List<Parameter> parameters, List<Mark> marks, boolean isPrivate) {}

  /** The superclass of generated controllers. */
  public static class Target {
    public Target() {
      // Generated subclasses, in another package, call this.
    }
  }

  private static final ConcurrentLruCache<GeneratedClass, Class<?>> LOADED =
      new ConcurrentLruCache<>(256, GeneratedClass::load);

  /** The servlet method for each HTTP method: doGet for GET. */
  static GeneratedClass servlet(Class<? extends HttpServlet> parent, List<String> httpMethods) {
    List<Parameter> parameters = List.of(
        new Parameter("request", HttpServletRequest.class), new Parameter("response", HttpServletResponse.class));
    List<Member> members = httpMethods.stream()
        .map(method -> "do" + StringUtils.capitalize(method.toLowerCase(Locale.ROOT)))
        .map(method -> new Member(method, void.class, parameters, List.of(), false))
        .toList();
    return new GeneratedClass("Custom" + parent.getSimpleName(), parent, List.of(), members);
  }

  Object instantiate(InvocationHandler target) {
    return Call.unchecked(() -> {
      Class<?> type = LOADED.get(this);
      Object instance = type.getConstructor().newInstance();
      type.getField("target").set(instance, target);
      return instance;
    });
  }

  private Class<?> load() {
    DynamicType.Builder<?> type = new ByteBuddy().with(TypeValidation.DISABLED)
        .subclass(parent)
        .name("generated." + Names.forJvm(name))
        .annotateType(describe(marks))
        .defineField("target", InvocationHandler.class, Visibility.PUBLIC);
    for (Member member : members) {
      DynamicType.Builder.MethodDefinition.ParameterDefinition<?> method = type.defineMethod(
          Names.forJvm(member.name()), member.returns(), member.isPrivate() ? Visibility.PRIVATE : Visibility.PUBLIC);
      for (Parameter parameter : member.parameters()) {
        method =
            method.withParameter(parameter.type(), parameter.name()).annotateParameter(describe(parameter.marks()));
      }
      type = method.intercept(InvocationHandlerAdapter.toField("target")).annotateMethod(describe(member.marks()));
    }
    return type.make().load(ThrownErrors.LOADER, ClassLoadingStrategy.Default.WRAPPER).getLoaded();
  }

  private static List<AnnotationDescription> describe(List<Mark> marks) {
    return marks.stream().map(Mark::describe).toList();
  }
}
