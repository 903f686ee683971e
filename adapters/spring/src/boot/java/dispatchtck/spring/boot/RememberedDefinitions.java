package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.pipeline.WatchedBeanFactory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ConcurrentLruCache;

/**
 * Has Boot evaluate its conditions once for all applications of one {@link Shape}, and gives the later ones copies of
 * the bean definitions. Each application still makes its own beans.
 */
final class RememberedDefinitions extends ConfigurationClassPostProcessor implements WatchedBeanFactory.Watcher {
  private static final int MAX_SHAPES = 64;
  private static final String IMPORTS = ConfigurationClassPostProcessor.class.getName() + ".importRegistry";

  private record Outcome(Map<String, AbstractBeanDefinition> definitions, Map<String, String> aliases, Object imports,
      List<PropertySource<?>> sources) {}

  private static final ConcurrentLruCache<Shape, AtomicReference<Outcome>> OUTCOMES =
      new ConcurrentLruCache<>(MAX_SHAPES, shape -> new AtomicReference<>());
  private static final Set<String> SOUGHT = ConcurrentHashMap.newKeySet();

  private final Map<String, Object> properties;
  private final MutablePropertySources sources;
  private final boolean hasForeignCode;
  private boolean sawAllNames;

  private RememberedDefinitions(Map<String, Object> properties, MutablePropertySources sources, boolean hasForeignCode) {
    this.properties = properties;
    this.sources = sources;
    this.hasForeignCode = hasForeignCode;
  }

  static void useIn(GenericApplicationContext context, Map<String, Object> properties, boolean hasForeignCode) {
    context.removeBeanDefinition(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME);
    new Beans(context).add(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME,
        new RememberedDefinitions(properties, context.getEnvironment().getPropertySources(), hasForeignCode));
  }

  @Override
  public void processConfigBeanDefinitions(BeanDefinitionRegistry registry) {
    WatchedBeanFactory factory = (WatchedBeanFactory) registry;
    if (factory.getParentBeanFactory() != null) {
      super.processConfigBeanDefinitions(factory);
      return;
    }
    AtomicReference<Outcome> known = OUTCOMES.get(Shape.of(factory, properties, SOUGHT, hasForeignCode));
    // In Boot 2.7 these definitions are tied to the registry for which they were made, so no outcome has them.
    ConfigurationPropertiesBindingPostProcessor.register(factory);
    if (known.get() == null) {
      known.set(evaluate(factory));
    } else {
      replay(known.get(), factory);
    }
  }

  @Override
  public void missed(String name) {
    SOUGHT.add(name);
  }

  @Override
  public void listedFor(Class<?> caller) {
    sawAllNames |= !caller.getName().startsWith("org.springframework.");
  }

  /** Null if a team's code has seen more than the shape, or has done more than an outcome can hold. */
  private Outcome evaluate(WatchedBeanFactory factory) {
    Set<String> before = Set.of(factory.getBeanDefinitionNames());
    List<PropertySource<?>> sourcesBefore = sources.stream().toList();
    // It is a singleton, which the first condition would register.
    ConditionEvaluationReport.get(factory);
    int liveBefore = countLiveParts(factory);
    factory.watch(this, () -> super.processConfigBeanDefinitions(factory));
    Map<String, AbstractBeanDefinition> added = new LinkedHashMap<>();
    Map<String, String> aliases = new HashMap<>();
    for (String name : factory.getBeanDefinitionNames()) {
      if (!before.contains(name)) {
        added.put(name, ((AbstractBeanDefinition) factory.getBeanDefinition(name)).cloneBeanDefinition());
        Stream.of(factory.getAliases(name)).forEach(alias -> aliases.put(alias, name));
      }
    }
    List<PropertySource<?>> sourcesNow = sources.stream().toList();
    List<PropertySource<?>> appended = sourcesNow.stream().skip(sourcesBefore.size()).toList();
    boolean isWhole = !hasForeignCode || !sawAllNames && countLiveParts(factory) == liveBefore
        && sourcesNow.stream().limit(sourcesBefore.size()).toList().equals(sourcesBefore)
        && before.stream().allMatch(factory::containsBeanDefinition) && PlainData.is(added);
    return isWhole ? new Outcome(added, aliases, factory.getSingleton(IMPORTS), appended) : null;
  }

  private static int countLiveParts(DefaultListableBeanFactory factory) {
    return factory.getSingletonCount() - (factory.containsSingleton(IMPORTS) ? 1 : 0)
        + factory.getBeanPostProcessorCount() + factory.getRegisteredScopeNames().length;
  }

  private void replay(Outcome outcome, DefaultListableBeanFactory factory) {
    outcome.definitions().forEach((name, definition) -> {
      if (!factory.containsBeanDefinition(name)) {
        factory.registerBeanDefinition(name, definition.cloneBeanDefinition());
      }
    });
    outcome.aliases().forEach((alias, name) -> factory.registerAlias(name, alias));
    outcome.sources().forEach(sources::addLast);
    factory.registerSingleton(IMPORTS, outcome.imports());
  }
}
