package dispatchtck.spring.contracts;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** How observed values of one type are written in the trace. */
public record Spelling<T>(Class<T> type, BiFunction<App, T, Object> form) {
  /** As plain JSON. Copies, too: a value must not change after it was noted. */
  public static Object plain(App app, Object value) {
    var own = app.vocabulary.all(Spelling.class).filter(spelling -> spelling.type().isInstance(value)).findFirst();
    if (own.isPresent()) {
      return own.get().spell(app, value);
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, entry) -> copy.put(key.toString(), plain(app, entry)));
      return copy;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(item -> plain(app, item)).toList();
    }
    return value instanceof Object[] items ? plain(app, Arrays.asList(items)) : value;
  }

  private Object spell(App app, Object value) {
    return form.apply(app, type.cast(value));
  }
}
