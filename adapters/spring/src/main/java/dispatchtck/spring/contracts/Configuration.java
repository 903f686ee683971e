package dispatchtck.spring.contracts;

import java.util.function.BiConsumer;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * A concept's change to every object of one type: any bean, the dispatcher, its ServletRegistration.Dynamic, the
 * ServletContext or the {@link Deployment}. A plain one leaves out what Boot makes, which a property or a
 * {@link Configurer} reaches.
 */
public record Configuration<T>(Phase phase, boolean plain, Class<T> type, BiConsumer<App, T> change) {
  /** Settings come first, as other changes read them: CORS patterns are parsed as the mapping's own are. */
  enum Phase { SETTINGS, COMPONENTS, INITIALIZED }

  /** Whoever makes such an object calls this, before Spring or the container initialises it. */
  public static <T> T apply(App app, T target) {
    applyAll(app, Phase.SETTINGS, target);
    applyAll(app, Phase.COMPONENTS, target);
    return target;
  }

  /** Also reaches the strategies that the dispatcher creates by default, so that a setting need not replace them. */
  public static BeanPostProcessor forBeans(App app) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        return apply(app, bean);
      }

      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        applyAll(app, Phase.INITIALIZED, bean);
        return bean;
      }
    };
  }

  private static void applyAll(App app, Phase phase, Object target) {
    boolean madeByBoot = app.vocabulary.inBoot && app.nameOf(target).isEmpty();
    app.vocabulary.all(Configuration.class).filter(each -> !(madeByBoot && each.plain))
        .forEach(each -> each.applyIfDue(app, phase, target));
  }

  private void applyIfDue(App app, Phase now, Object target) {
    if (phase == now && type.isInstance(target)) {
      change.accept(app, type.cast(target));
    }
  }
}
