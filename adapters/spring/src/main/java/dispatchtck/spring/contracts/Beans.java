package dispatchtck.spring.contracts;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Where concepts register their beans. */
public record Beans(BeanDefinitionRegistry registry) {
  /**
   * The order of registration, after the strategies. Spring initialises beans in it, so it decides which of two faults
   * is reported. A new concept takes the stage that suits it best.
   */
  public enum Stage { CONTROLLERS, HANDLERS, RESOURCES, VIEWS, LISTENERS, INTERCEPTORS }

  /** A concept's beans, for the dispatcher's own context. */
  public record Source(Stage stage, BiConsumer<App, Beans> register) {}

  @SuppressWarnings("unchecked")
  public <T> void add(String name, T bean) {
    define(name, (Class<T>) bean.getClass(), () -> bean);
  }

  /** A singleton, unless the caller changes the definition that this gives. */
  public <T> BeanDefinition define(String name, Class<T> type, Supplier<T> factory) {
    BeanDefinition definition = new RootBeanDefinition(type, factory);
    registry.registerBeanDefinition(name, definition);
    return definition;
  }
}
