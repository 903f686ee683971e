package dispatchtck.spring.pipeline;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Configuration;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.web.context.support.AbstractRefreshableWebApplicationContext;

/** A Spring application context whose beans are registered anew at each refresh. It starts its parent. */
final class Registry extends AbstractRefreshableWebApplicationContext {
  private final App app;
  private final BiConsumer<Registry, Beans> contents;
  private DefaultListableBeanFactory beans;
  private int refreshes;

  Registry(App app, BiConsumer<Registry, Beans> contents) {
    this.app = app;
    this.contents = contents;
    setAllowBeanDefinitionOverriding(false);
    // A context that refused its bean definitions has nothing to close, and throws if it is asked to.
    app.onClose(() -> {
      if (hasBeanFactory()) {
        close();
      }
    });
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
    beanFactory.addBeanPostProcessor(Configuration.forBeans(app));
    contents.accept(this, new Beans(beanFactory));
  }

  boolean wasRefreshedAgain() {
    return refreshes > 1;
  }

  String nameOf(Object bean) {
    return Arrays.stream(beans.getBeanDefinitionNames())
        .filter(name -> beans.getSingleton(name) == bean)
        .findFirst()
        .orElseGet(() -> getParent() instanceof Registry parent ? parent.nameOf(bean) : "built-in");
  }
}
