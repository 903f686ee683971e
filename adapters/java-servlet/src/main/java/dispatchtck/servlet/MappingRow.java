package dispatchtck.servlet;

import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Field;
import dispatchtck.helper.Inexpressible;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An annotation that maps a method to requests. */
public final class MappingRow extends Row {
  private static final List<String> METHODS =
      List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE");
  private static final Map<Role, Field<Handler, List<String>>> CONDITIONS = Map.of(Role.PARAMS, Handler.PARAMS,
      Role.HEADERS, Handler.HEADERS, Role.CONSUMES, Handler.CONSUMES, Role.PRODUCES, Handler.PRODUCES);

  boolean ignoresMethods;

  private String onlyMethod;

  MappingRow(Class<? extends Annotation> type, String path) {
    super(type, ElementType.METHOD);
    assign(Role.PATH, path);
  }

  /** The attribute that has the HTTP methods. */
  public MappingRow methods(String attribute) {
    assign(Role.METHODS, attribute);
    return this;
  }

  /** The annotation stands for this one method, as @GetMapping does for "GET". */
  public MappingRow only(String method) {
    if (!METHODS.contains(method)) {
      throw Mistake.inCallersLine("\"" + method + "\" is no HTTP method. Choose from " + METHODS + ".");
    }
    onlyMethod = method;
    return this;
  }

  /**
   * The annotation can't name a method, and a handler for one is written as a handler for any. Without this, the many
   * scenarios whose handlers have a method are unsupported. With it they are judged, and those about methods fail.
   */
  public MappingRow ignoresMethods() {
    ignoresMethods = true;
    return this;
  }

  /** The attribute for conditions such as "sort=date". */
  public MappingRow params(String attribute) {
    assign(Role.PARAMS, attribute);
    return this;
  }

  /** The attribute for conditions such as "X-Version=2". */
  public MappingRow headers(String attribute) {
    assign(Role.HEADERS, attribute);
    return this;
  }

  public MappingRow consumes(String attribute) {
    assign(Role.CONSUMES, attribute);
    return this;
  }

  public MappingRow produces(String attribute) {
    assign(Role.PRODUCES, attribute);
    return this;
  }

  boolean takesMethods() {
    return ignoresMethods || onlyMethod != null || has(Role.METHODS);
  }

  void addTo(Annotations annotations, Handler handler, List<String> paths) {
    Map<Role, Object> values = pathValue(paths);
    if (onlyMethod != null) {
      if (!handler.methods().equals(List.of(onlyMethod))) {
        throw new Inexpressible(this + " is for " + onlyMethod + " alone.");
      }
    } else if (!handler.methods().isEmpty() && !ignoresMethods) {
      values.put(Role.METHODS, handler.methods());
    } else if (!attribute(Role.METHODS).map(MappingRow::namesNoMethodByDefault).orElse(true)) {
      throw new Inexpressible(this + " has no way to take any method.");
    }
    CONDITIONS.forEach((role, field) -> field.in(handler).ifPresent(all -> values.put(role, all)));
    addTo(annotations, values);
  }

  /** Such a default is empty, or a constant such as ALL. */
  private static boolean namesNoMethodByDefault(Attribute methods) {
    return methods.hasDefault() && methods.defaults().stream()
        .noneMatch(method -> METHODS.contains(method.toString().toUpperCase(Locale.ROOT)));
  }
}
