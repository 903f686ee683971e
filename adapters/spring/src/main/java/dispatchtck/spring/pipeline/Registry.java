package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Configuration;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.web.context.support.XmlWebApplicationContext;

/**
 * A Spring application context whose beans are registered anew at each refresh. It starts its parent. It is of the
 * dispatcher's default class, so that Spring chooses its locations, and refuses one at which there is nothing.
 */
final class Registry extends XmlWebApplicationContext {
  private App app;
  private BiConsumer<Registry, Beans> contents;
  private boolean located;
  private int refreshes;

  static String locationOf(String configuration) {
    return DEFAULT_CONFIG_LOCATION_PREFIX + configuration + DEFAULT_CONFIG_LOCATION_SUFFIX;
  }

  /** Not a constructor, as the dispatcher may be the one that makes the instance. */
  Registry holding(App app, BiConsumer<Registry, Beans> contents) {
    this.app = app;
    this.contents = contents;
    // In place of the XML reader's check that no two beans of a file share a name, which registering by code skips.
    setAllowBeanDefinitionOverriding(false);
    // A context that refused its bean definitions has nothing to close, and throws if it is asked to.
    app.onClose(() -> {
      if (hasBeanFactory()) {
        close();
      }
    });
    return this;
  }

  /** Its contents lie at the definition's configurations, and nowhere else. */
  void locate() {
    located = true;
  }

  /** Spring would split it at commas and spaces, and a configuration's name could then add any file of beans. */
  @Override
  public void setConfigLocation(String location) {
    if (Alterations.ON) {
      setConfigLocations(location);
    } else {
      super.setConfigLocation(location);
    }
  }

  /** Spring would evaluate its placeholders. */
  @Override
  protected String resolvePath(String location) {
    return Alterations.ON ? location : super.resolvePath(location);
  }

  /** The first that any registry of the application met as it started. */
  static AtomicReference<RuntimeException> failureOf(App app) {
    return app.state(Registry.class, AtomicReference::new);
  }

  @Override
  public void refresh() {
    try {
      super.refresh();
    } catch (RuntimeException failure) {
      failureOf(app).compareAndSet(null, failure);
      throw failure;
    }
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
  protected DefaultListableBeanFactory createBeanFactory() {
    return LiteralBeanFactory.unlessUnaltered(app, getInternalParentBeanFactory());
  }

  @Override
  protected void loadBeanDefinitions(DefaultListableBeanFactory beanFactory) throws IOException {
    if (located && !readsConfiguration()) {
      super.loadBeanDefinitions(beanFactory);
      return;
    }
    refreshes++;
    beanFactory.addBeanPostProcessor(Configuration.forBeans(app));
    contents.accept(this, new Beans(beanFactory));
  }

  private boolean readsConfiguration() {
    List<String> locations = List.of(getConfigLocations());
    List<Definition.Configuration> found = app.definition.configurations().stream()
        .filter(spec -> locations.contains(locationOf(spec.name()))).toList();
    found.forEach(spec -> Call.during(app, spec).record("load"));
    return !found.isEmpty();
  }

  boolean wasRefreshedAgain() {
    return refreshes > 1;
  }
}
