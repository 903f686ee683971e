package dispatchtck.spring.boot;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.BeanReference;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells a bean definition that only describes its bean from one that holds on to an object of its application. */
final class PlainData {
  /** A definition's supplier may hold on to that definition. */
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private PlainData() {}

  static boolean is(Object value) {
    return new PlainData().isPlain(value);
  }

  private boolean isPlain(Object value) {
    if (value == null || value instanceof String || value instanceof Class || value instanceof Enum
        || value instanceof BeanReference || value instanceof TypedStringValue
        || ClassUtils.isPrimitiveOrWrapper(value.getClass()) || !seen.add(value)) {
      return true;
    }
    Stream<?> parts = partsOf(value);
    return parts != null && parts.allMatch(this::isPlain);
  }

  /** Null for an object that is more than its parts. */
  private static Stream<?> partsOf(Object value) {
    if (value instanceof AbstractBeanDefinition definition) {
      var arguments = definition.getConstructorArgumentValues();
      return Stream.of(definition.getInstanceSupplier(), definition.getPropertyValues().getPropertyValueList(),
          arguments.getGenericArgumentValues(), arguments.getIndexedArgumentValues());
    }
    if (value instanceof BeanDefinitionHolder holder) {
      return Stream.of(holder.getBeanDefinition());
    }
    if (value instanceof PropertyValue property) {
      return Stream.ofNullable(property.getValue());
    }
    if (value instanceof ValueHolder argument) {
      return Stream.ofNullable(argument.getValue());
    }
    if (value instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream());
    }
    if (value instanceof Collection<?> items) {
      return items.stream();
    }
    if (value instanceof Object[] items) {
      return Stream.of(items);
    }
    // The fields of a lambda are what it has captured.
    if (value.getClass().isSynthetic() && !value.getClass().getModule().isNamed()) {
      return Stream.of(value.getClass().getDeclaredFields()).map(field -> {
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, value);
      });
    }
    return null;
  }
}
