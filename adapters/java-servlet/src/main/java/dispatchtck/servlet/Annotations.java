package dispatchtck.servlet;

import dispatchtck.helper.Inexpressible;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.description.annotation.AnnotationDescription;

/** The annotations on one generated class, method or parameter. */
public final class Annotations {
  private final Map<Class<? extends Annotation>, Map<Attribute, Object>> byType = new LinkedHashMap<>();

  /** Takes values by the names of attributes, with a list for an array. They join those that the type has already. */
  public Annotations add(Class<? extends Annotation> type, Map<String, ?> values) {
    Map<Attribute, Object> converted = new HashMap<>();
    values.forEach((name, value) -> {
      Attribute attribute = Attribute.of(type, name);
      converted.put(attribute, attribute.valueFor(value));
    });
    byType.computeIfAbsent(type, unused -> new HashMap<>()).putAll(converted);
    return this;
  }

  boolean has(Class<? extends Annotation> type) {
    return byType.containsKey(type);
  }

  List<AnnotationDescription> describe() {
    return byType.keySet().stream().map(this::describe).toList();
  }

  private AnnotationDescription describe(Class<? extends Annotation> type) {
    AnnotationDescription.Builder builder = AnnotationDescription.Builder.ofType(type);
    for (Attribute attribute : Attribute.allOf(type).toList()) {
      Object value = byType.get(type).get(attribute);
      if (value != null) {
        builder = builder.define(attribute.name(),
            AnnotationDescription.ForLoadedAnnotation.asValue(value, attribute.method().getReturnType()));
      } else if (!attribute.hasDefault()) {
        throw new Inexpressible(attribute + " has no default, and the definition has no value for it.");
      }
    }
    return builder.build();
  }
}
