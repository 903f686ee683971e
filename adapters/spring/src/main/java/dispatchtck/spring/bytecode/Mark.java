package dispatchtck.spring.bytecode;

import dispatchtck.helper.Unchecked;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.description.annotation.AnnotationDescription;

/** An annotation as a value that can be compared, so that generated classes can be cached. */
public record Mark(Class<? extends Annotation> type, Map<String, Object> values) {
  public static Mark of(Class<? extends Annotation> type) {
    return new Mark(type, Map.of());
  }

  /** An array is given as a list. Null and the empty list leave the annotation's default in place. */
  public Mark with(String element, Object value) {
    return value == null || List.of().equals(value) ? this : withAll(Map.of(element, value));
  }

  private Mark withAll(Map<String, Object> more) {
    Map<String, Object> all = new HashMap<>(values);
    all.putAll(more);
    return new Mark(type, all);
  }

  /** Several concepts may each give some elements of one annotation. */
  List<Mark> mergedInto(List<Mark> marks) {
    Map<Class<?>, Mark> byType = new LinkedHashMap<>();
    marks.forEach(mark -> byType.put(mark.type, mark));
    byType.merge(type, this, (earlier, later) -> earlier.withAll(later.values));
    return List.copyOf(byType.values());
  }

  public AnnotationDescription describe() {
    AnnotationDescription.Builder builder = AnnotationDescription.Builder.ofType(type);
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      Class<?> declared = Unchecked.call(() -> type.getMethod(entry.getKey())).getReturnType();
      Object value = entry.getValue() instanceof List<?> items ? arrayOf(declared, items) : entry.getValue();
      builder = builder.define(entry.getKey(), AnnotationDescription.ForLoadedAnnotation.asValue(value, declared));
    }
    return builder.build();
  }

  private static Object arrayOf(Class<?> arrayType, List<?> items) {
    Object array = Array.newInstance(arrayType.getComponentType(), items.size());
    for (int index = 0; index < items.size(); index++) {
      Array.set(array, index, items.get(index));
    }
    return array;
  }
}
