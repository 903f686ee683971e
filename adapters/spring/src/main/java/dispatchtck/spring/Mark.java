package dispatchtck.spring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.description.annotation.AnnotationDescription;
import org.springframework.web.bind.annotation.RequestMethod;

/** An annotation as a value that can be compared, so that generated classes can be cached. */
record Mark(Class<? extends java.lang.annotation.Annotation> type, Map<String, Object> values) {
  static Mark of(Class<? extends java.lang.annotation.Annotation> type) {
    return new Mark(type, Map.of());
  }

  /** Null and the empty list leave the annotation's default in place. */
  Mark with(String element, Object value) {
    if (value == null || List.of().equals(value)) {
      return this;
    }
    Map<String, Object> more = new HashMap<>(values);
    more.put(element, value);
    return new Mark(type, more);
  }

  AnnotationDescription describe() {
    AnnotationDescription.Builder builder = AnnotationDescription.Builder.ofType(type);
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      builder = define(builder, entry.getKey(), entry.getValue());
    }
    return builder.build();
  }

  private static AnnotationDescription.Builder define(
      AnnotationDescription.Builder builder, String element, Object value) {
    if (value instanceof List<?> list && list.get(0) instanceof RequestMethod) {
      return builder.defineEnumerationArray(element, RequestMethod.class, list.toArray(RequestMethod[]::new));
    } else if (value instanceof List<?> list) {
      return builder.defineArray(element, list.toArray(String[]::new));
    } else if (value instanceof Enum<?> constant) {
      return builder.define(element, constant);
    } else if (value instanceof Boolean flag) {
      return builder.define(element, flag.booleanValue());
    } else if (value instanceof Long number) {
      return builder.define(element, number.longValue());
    }
    return builder.define(element, (String) value);
  }
}
