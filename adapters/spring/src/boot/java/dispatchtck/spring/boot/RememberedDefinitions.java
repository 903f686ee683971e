package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.GeneratedController;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Has Boot evaluate its conditions once for all applications that those conditions can't tell apart, and gives the later
 * ones copies of the bean definitions. Each application still makes its own beans.
 */
final class RememberedDefinitions extends ConfigurationClassPostProcessor {
  private static final int MAX_SHAPES = 64;
  private static final String IMPORTS = ConfigurationClassPostProcessor.class.getName() + ".importRegistry";

  /** What Boot's conditions look at: properties, the types of beans, and names like its own, which are in camel case but for "error". */
  private record Shape(Map<String, Object> properties, Set<String> beans) {}

  private record Outcome(Map<String, AbstractBeanDefinition> definitions, Map<String, String> aliases, Object imports) {}

  private static final ConcurrentLruCache<Shape, AtomicReference<Outcome>> OUTCOMES =
      new ConcurrentLruCache<>(MAX_SHAPES, shape -> new AtomicReference<>());

  private final Map<String, Object> properties;

  private RememberedDefinitions(Map<String, Object> properties) {
    this.properties = properties;
  }

  /** Not for a team's own configuration, whose conditions may look at anything. */
  static void useIn(GenericApplicationContext context, Map<String, Object> properties) {
    context.removeBeanDefinition(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME);
    new Beans(context).add(
        AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME, new RememberedDefinitions(properties));
  }

  @Override
  public void processConfigBeanDefinitions(BeanDefinitionRegistry registry) {
    DefaultListableBeanFactory factory = (DefaultListableBeanFactory) registry;
    if (factory.getParentBeanFactory() != null) {
      super.processConfigBeanDefinitions(factory);
      return;
    }
    AtomicReference<Outcome> known = OUTCOMES.get(shapeOf(factory));
    if (known.get() == null) {
      known.set(evaluate(factory));
      return;
    }
    // In Boot 2.7 these definitions are tied to the registry for which they were made.
    ConfigurationPropertiesBindingPostProcessor.register(factory);
    known.get().definitions().forEach((name, definition) -> {
      if (!factory.containsBeanDefinition(name)) {
        factory.registerBeanDefinition(name, definition.cloneBeanDefinition());
      }
    });
    known.get().aliases().forEach((alias, name) -> factory.registerAlias(name, alias));
    factory.registerSingleton(IMPORTS, known.get().imports());
  }

  private Shape shapeOf(DefaultListableBeanFactory factory) {
    Set<String> beans = new HashSet<>();
    for (String name : factory.getBeanDefinitionNames()) {
      Class<?> type = factory.getBeanDefinition(name).getResolvableType().toClass();
      if (name.equals("error") || name.matches(".*[a-z][A-Z].*") && !GeneratedController.class.isAssignableFrom(type)) {
        beans.add(name);
      }
      if (!GeneratedController.class.isAssignableFrom(type) && type != MappedInterceptor.class) {
        beans.add(type.getName());
      } else if (type != MappedInterceptor.class && type.getSuperclass() != GeneratedController.class) {
        // A controller of a kind that Boot looks for, such as one for errors.
        beans.add(type.getSuperclass().getName());
      }
    }
    return new Shape(properties, beans);
  }

  private Outcome evaluate(DefaultListableBeanFactory factory) {
    Set<String> before = Set.of(factory.getBeanDefinitionNames());
    super.processConfigBeanDefinitions(factory);
    Map<String, AbstractBeanDefinition> added = new LinkedHashMap<>();
    Map<String, String> aliases = new HashMap<>();
    for (String name : factory.getBeanDefinitionNames()) {
      if (!before.contains(name)) {
        added.put(name, ((AbstractBeanDefinition) factory.getBeanDefinition(name)).cloneBeanDefinition());
        Stream.of(factory.getAliases(name)).forEach(alias -> aliases.put(alias, name));
      }
    }
    return new Outcome(added, aliases, factory.getSingleton(IMPORTS));
  }
}
