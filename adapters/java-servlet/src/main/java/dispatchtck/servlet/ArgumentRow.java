package dispatchtck.servlet;

import dispatchtck.helper.Inexpressible;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** An annotation that says where an argument comes from. */
public final class ArgumentRow extends Row {
  ArgumentRow(Class<? extends Annotation> type) {
    super(type, ElementType.PARAMETER);
  }

  /** The attribute that has the value's name. Without it, the name is that of the Java parameter alone. */
  public ArgumentRow name(String attribute) {
    assign(Role.NAME, attribute);
    return this;
  }

  /** The attribute that is false where the value may be missing. */
  public ArgumentRow required(String attribute) {
    assign(Role.REQUIRED, attribute);
    return this;
  }

  /** The attribute with the text that stands in for a missing value. */
  public ArgumentRow defaultValue(String attribute) {
    assign(Role.DEFAULT, attribute);
    return this;
  }

  void addTo(Annotations annotations, Optional<String> name, boolean optional, Optional<String> defaultValue) {
    Map<Role, Object> values = new EnumMap<>(Role.class);
    if (has(Role.NAME)) {
      name.ifPresent(text -> values.put(Role.NAME, text));
    }
    if (has(Role.REQUIRED)) {
      // Always given, since frameworks differ in its default.
      values.put(Role.REQUIRED, !optional && defaultValue.isEmpty());
    } else if (optional) {
      throw new Inexpressible(this + " has no attribute that makes a value optional.");
    }
    defaultValue.ifPresent(text -> values.put(Role.DEFAULT, text));
    addTo(annotations, values);
  }
}
