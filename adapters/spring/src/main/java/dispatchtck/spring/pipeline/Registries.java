package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Registered;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Exposed;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Strategies;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.web.context.ConfigurableWebApplicationContext;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.servlet.DispatcherServlet;

/** The dispatcher's application context and its parent: which strategy is in which, and how they are found. */
public final class Registries implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .setting(Settings.DETECT_ALL_HANDLER_MAPPINGS, DispatcherServlet.class,
            DispatcherServlet::setDetectAllHandlerMappings)
        .setting(Settings.DETECT_ALL_HANDLER_ADAPTERS, DispatcherServlet.class,
            DispatcherServlet::setDetectAllHandlerAdapters)
        .setting(Settings.DETECT_ALL_HANDLER_EXCEPTION_RESOLVERS, DispatcherServlet.class,
            DispatcherServlet::setDetectAllHandlerExceptionResolvers)
        .setting(Settings.DETECT_ALL_VIEW_RESOLVERS, DispatcherServlet.class,
            DispatcherServlet::setDetectAllViewResolvers)
        .observation(What.EXPOSED, (call, name) -> call.app.vocabulary.all(Exposed.class)
            .filter(each -> each.name().equals(name)).findFirst().map(each -> each.finder().apply(call.request))
            .map(bean -> call.app.nameOf(bean).orElse("built-in")).orElse(null));
    translation.provide(Exposed.class,
        new Exposed("registry", request -> request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)));
    translation.onContainers()
        .setting(Settings.PUBLISH_CONTEXT, DispatcherServlet.class, DispatcherServlet::setPublishContext)
        .observation(What.PUBLISHED_REGISTRY, Registries::published);
    // Boot and MockMvc hand the dispatcher a context, which starts only once.
    translation.on(Stack.BARE).list(Definition.CONFIGURATIONS, ServletContext.class, Registries::startRootIfNeeded)
        .setting(Settings.CONTEXT_CONFIG_LOCATION, DispatcherServlet.class,
            (dispatcher, name) -> dispatcher.setContextConfigLocation(Registry.locationOf(name)))
        .effect(Actions.REFRESH,
            (call, action) -> ((Registry) call.app.dispatcher.getWebApplicationContext()).refresh());
  }

  /** For a context that someone else has made: registers the beans, and starts a parent if any belongs there. */
  public static void fill(App app, GenericApplicationContext context) {
    if (strategiesOf(app).anyMatch(strategy -> Registered.Registry.PARENT.isIn(strategy.spec()))) {
      Registry parent = parent(app);
      parent.refresh();
      context.setParent(parent);
    }
    context.getBeanFactory().addBeanPostProcessor(Configuration.forBeans(app));
    addOwn(app, new Beans(context), false);
  }

  /** Hands the dispatcher its own context, to start, or else leaves it to build one below the container's root. */
  public static void supply(App app) {
    if (Definition.CONFIGURATIONS.isIn(app.definition)) {
      ApplicationContextInitializer<Registry> filling = made -> own(app, made).locate();
      app.dispatcher.setContextClass(Registry.class);
      app.dispatcher.setContextInitializers(filling);
    } else {
      app.dispatcher.setApplicationContext(create(app));
    }
  }

  /** The dispatcher's own context, with its parent. Neither is started yet. */
  public static ConfigurableWebApplicationContext create(App app) {
    Registry own = own(app, new Registry());
    own.setParent(parent(app));
    return own;
  }

  /** For a host that only logs the failure of a servlet that it loads on start-up, as the Servlet API lets it. */
  public static void throwIfOneFailed(App app) {
    RuntimeException failure = Registry.failureOf(app).get();
    if (failure != null) {
      throw failure;
    }
  }

  private static void startRootIfNeeded(App app, ServletContext context) {
    if (Definition.CONFIGURATIONS.isIn(app.definition)) {
      context.addListener(new ContextLoaderListener(parent(app)));
    }
  }

  private static Registry parent(App app) {
    return new Registry().holding(app, (self, beans) -> addStrategies(app, beans, Registered.Registry.PARENT::isIn));
  }

  private static Registry own(App app, Registry empty) {
    return empty.holding(app, (registry, beans) -> addOwn(app, beans, registry.wasRefreshedAgain()));
  }

  private static void addOwn(App app, Beans beans, boolean refreshed) {
    addStrategies(app, beans,
        spec -> Registered.Registry.of(spec).isEmpty() || refreshed && Registered.Registry.REFRESHED.isIn(spec));
    app.vocabulary.all(Beans.Source.class).sorted(Comparator.comparing(Beans.Source::stage))
        .forEach(source -> source.register().accept(app, beans));
  }

  private static String published(Call call, String dispatcherName) {
    String key = DispatcherServlet.SERVLET_CONTEXT_PREFIX + dispatcherName;
    Object found = call.request.getServletContext().getAttribute(key);
    if (found == null) {
      return null;
    }
    return found == call.request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) ? "own" : "other";
  }

  private static Stream<Strategies.Strategy> strategiesOf(App app) {
    return app.vocabulary.all(Strategies.class).flatMap(list -> list.of(app).stream());
  }

  private static void addStrategies(App app, Beans beans, Predicate<Registered> belongs) {
    strategiesOf(app).filter(strategy -> belongs.test(strategy.spec())).forEach(strategy ->
        beans.add(strategy.spec().name(), app.own(strategy.spec().name(), strategy.factory().get())));
  }
}
