package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.GeneratedController;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** What conditions can see of an application: its properties, and the types, annotations and names of its beans. */
record Shape(Map<String, Object> properties, Set<String> beans) {
  /** A name counts only if a condition has ever looked for it. Boot's own conditions look for no controller or interceptor. */
  static Shape of(DefaultListableBeanFactory factory, Map<String, Object> properties, Set<String> sought, boolean hasForeignCode) {
    Set<String> beans = new HashSet<>();
    for (String name : factory.getBeanDefinitionNames()) {
      if (sought.contains(name)) {
        beans.add(name);
      }
      Class<?> type = factory.getBeanDefinition(name).getResolvableType().toClass();
      if (GeneratedController.class.isAssignableFrom(type)) {
        if (hasForeignCode) {
          Stream.of(type.getAnnotations()).forEach(mark -> beans.add(mark.annotationType().getName()));
        }
        if (type.getSuperclass() != GeneratedController.class) {
          beans.add(type.getSuperclass().getName());
        }
      } else if (hasForeignCode || type != MappedInterceptor.class) {
        beans.add(type.getName());
      }
    }
    return new Shape(properties, beans);
  }
}
