package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Capability;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Exposed;
import dispatchtck.spring.contracts.Strategies;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.web.context.ConfigurableWebApplicationContext;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.servlet.DispatcherServlet;

/** The dispatcher's application context and its parent: which strategy is in which, and how they are found. */
public final class Registries implements Concept {
  @Override
  public void define(Translation translation) {
    translation.forEvery(Strategies.class, strategies -> {
      Capability list = translation.under(strategies.list())
          .withChoices("registry", translation.inBoot() ? List.of("parent") : List.of("parent", "refreshed"));
      if (strategies.ordered()) {
        list.with("order");
      }
    });
    translation.flagSetting(
        "detectAllHandlerMappings", DispatcherServlet.class, DispatcherServlet::setDetectAllHandlerMappings);
    translation.flagSetting(
        "detectAllHandlerAdapters", DispatcherServlet.class, DispatcherServlet::setDetectAllHandlerAdapters);
    translation.flagSetting("detectAllHandlerExceptionResolvers", DispatcherServlet.class,
        DispatcherServlet::setDetectAllHandlerExceptionResolvers);
    translation.flagSetting(
        "detectAllViewResolvers", DispatcherServlet.class, DispatcherServlet::setDetectAllViewResolvers);
    translation.flagSetting("publishContext", DispatcherServlet.class, DispatcherServlet::setPublishContext);
    translation.observation("publishedRegistry", Registries::published);
    translation.exposed(
        "registry", request -> request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE));
    translation.observation("exposed", (call, name) -> call.app.vocabulary.find(Exposed.class, name)
        .map(exposed -> exposed.on(call.request)).map(bean -> call.app.nameOf(bean).orElse("built-in")).orElse(null));
    if (translation.inBoot()) {
      Stream.of("configurations", "settings.contextConfigLocation").forEach(
          part -> translation.inexpressible(part, "Boot hands the dispatcher a context, which starts only once."));
    } else {
      defineOwnContext(translation);
    }
  }

  private static void defineOwnContext(Translation translation) {
    translation.list("configurations", ServletContext.class, Registries::startRootIfNeeded);
    translation.setting("contextConfigLocation", DispatcherServlet.class, (dispatcher, settings) ->
        dispatcher.setContextConfigLocation(Registry.locationOf(settings.text("contextConfigLocation"))));
    translation.effect(
        "refresh", (call, action) -> ((Registry) call.app.dispatcher.getWebApplicationContext()).refresh());
  }

  /** For a context that someone else has made: registers the beans, and starts a parent if any belongs there. */
  public static void fill(App app, GenericApplicationContext context) {
    if (app.vocabulary.all(Strategies.class).anyMatch(kind -> app.definition.uses(kind.list() + ".registry"))) {
      Registry parent = parent(app);
      parent.refresh();
      context.setParent(parent);
    }
    context.getBeanFactory().addBeanPostProcessor(Configuration.forBeans(app));
    addOwn(app, new Beans(context), Set.of("own"));
  }

  /** Hands the dispatcher its own context, to start, or else leaves it to build one below the container's root. */
  public static void supply(App app) {
    if (app.definition.has("configurations")) {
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

  private static void startRootIfNeeded(App app, ServletContext context) {
    if (app.definition.has("configurations")) {
      context.addListener(new ContextLoaderListener(parent(app)));
    }
  }

  private static Registry parent(App app) {
    return new Registry().holding(app, (registry, beans) -> addStrategies(app, beans, Set.of("parent")));
  }

  private static Registry own(App app, Registry empty) {
    return empty.holding(app, (registry, beans) ->
        addOwn(app, beans, registry.wasRefreshedAgain() ? Set.of("own", "refreshed") : Set.of("own")));
  }

  private static void addOwn(App app, Beans beans, Set<String> registries) {
    addStrategies(app, beans, registries);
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

  private static void addStrategies(App app, Beans beans, Set<String> registries) {
    app.vocabulary.all(Strategies.class).forEach(strategies -> {
      for (Spec spec : app.definition.specs(strategies.list())) {
        if (registries.contains(spec.text("registry", "own"))) {
          int order = spec.integer("order", Ordered.LOWEST_PRECEDENCE);
          beans.add(spec.name(), app.own(spec.name(), strategies.factory().create(app, spec, order)));
        }
      }
    });
  }
}
