package dispatchtck.spring;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.web.context.support.AbstractRefreshableWebApplicationContext;

/** A Spring application context whose beans come from the definition, anew at each refresh. */
final class Registry extends AbstractRefreshableWebApplicationContext {
  private final App app;
  private DefaultListableBeanFactory beans;
  private int refreshes;

  private Registry(App app) {
    this.app = app;
    setAllowBeanDefinitionOverriding(false);
    // A context that refused its bean definitions has nothing to close, and throws if it is asked to.
    app.onClose(() -> {
      if (hasBeanFactory()) {
        close();
      }
    });
  }

  /** The dispatcher's own context, which the dispatcher will start. */
  static Registry withParent(App app) {
    Registry parent = new Registry(app);
    Registry own = new Registry(app);
    own.setParent(parent);
    return own;
  }

  @Override
  protected void prepareRefresh() {
    if (getParent() instanceof Registry parent && !parent.isActive()) {
      parent.setServletContext(getServletContext());
      parent.refresh();
    }
    super.prepareRefresh();
  }

  @Override
  protected void loadBeanDefinitions(DefaultListableBeanFactory beanFactory) {
    beans = beanFactory;
    refreshes++;
    beanFactory.addBeanPostProcessor(new MethodHandlingSetup(app));
    Strategies.register(app, this);
    if (getParent() == null) {
      return;
    }
    AnnotatedControllers.register(app, this);
    OtherHandlers.register(app, this);
    Views.registerUsualResolvers(app, this);
    Listeners.register(app, this);
    for (Spec spec : app.definition.specs("interceptors")) {
      if (!spec.has("mapping") && !spec.has("handler")) {
        add(spec.name(), ScriptedInterceptor.mapped(app, spec));
      }
    }
  }

  /** Whether a strategy is meant for this context, as it is now. */
  boolean holds(Spec strategy) {
    return switch (strategy.text("registry", "own")) {
      case "parent" -> getParent() == null;
      case "refreshed" -> getParent() != null && refreshes > 1;
      default -> getParent() != null;
    };
  }

  @SuppressWarnings("unchecked")
  <T> void add(String name, T bean) {
    beans.registerBeanDefinition(name, new RootBeanDefinition((Class<T>) bean.getClass(), () -> bean));
  }

  void addLazily(String name, List<String> aliases, Supplier<Object> factory) {
    RootBeanDefinition definition = new RootBeanDefinition(Object.class, factory);
    definition.setLazyInit(true);
    beans.registerBeanDefinition(name, definition);
    aliases.forEach(alias -> beans.registerAlias(name, alias));
  }

  String nameOf(Object bean) {
    return Arrays.stream(beans.getBeanDefinitionNames())
        .filter(name -> beans.getSingleton(name) == bean)
        .findFirst()
        .orElseGet(() -> getParent() instanceof Registry parent ? parent.nameOf(bean) : "built-in");
  }
}
