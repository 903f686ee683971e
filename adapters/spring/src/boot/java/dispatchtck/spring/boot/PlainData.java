package dispatchtck.spring.boot;

import java.util.Collection;
import java.util.Map;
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
  private PlainData() {}

  static boolean is(Object value) {
    if (value instanceof AbstractBeanDefinition definition) {
      var arguments = definition.getConstructorArgumentValues();
      return is(definition.getInstanceSupplier()) && is(definition.getPropertyValues().getPropertyValueList())
          && is(arguments.getGenericArgumentValues()) && is(arguments.getIndexedArgumentValues());
    }
    if (value == null || value instanceof String || value instanceof Class || value instanceof Enum
        || value instanceof BeanReference || value instanceof TypedStringValue) {
      return true;
    }
    if (ClassUtils.isPrimitiveOrWrapper(value.getClass())) {
      return true;
    }
    Stream<?> parts = partsOf(value);
    return parts != null && parts.allMatch(PlainData::is);
  }

  /** Null for an object that is more than its parts. */
  private static Stream<?> partsOf(Object value) {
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
