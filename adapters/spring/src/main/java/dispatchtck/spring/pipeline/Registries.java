package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Capability;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Exposed;
import dispatchtck.spring.contracts.Strategies;
import dispatchtck.spring.contracts.Translation;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;

/** The dispatcher's application context and its parent: which strategy is in which, and how they are found. */
public final class Registries implements Concept {
  @Override
  public void define(Translation translation) {
    translation.forEvery(Strategies.class, strategies -> {
      Capability list = translation.under(strategies.list()).withChoices("registry", List.of("parent", "refreshed"));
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
    translation.effect("refresh", (call, action) -> registryOf(call.app).refresh());
    translation.exposed(
        "registry", request -> request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE));
    translation.observation("exposed", (call, name) -> call.app.vocabulary.find(Exposed.class, name)
        .map(exposed -> exposed.on(call.request)).map(registryOf(call.app)::nameOf).orElse(null));
  }

  /** The dispatcher's own context, which the dispatcher will start. */
  public static ApplicationContext createWithParent(App app) {
    Registry parent = new Registry(app, (registry, beans) -> addStrategies(app, beans, Set.of("parent")));
    Registry own = new Registry(app, (registry, beans) -> {
      addStrategies(app, beans, registry.wasRefreshedAgain() ? Set.of("own", "refreshed") : Set.of("own"));
      app.vocabulary.all(Beans.Source.class).sorted(Comparator.comparing(Beans.Source::stage))
          .forEach(source -> source.register().accept(app, beans));
    });
    own.setParent(parent);
    return own;
  }

  private static void addStrategies(App app, Beans beans, Set<String> registries) {
    app.vocabulary.all(Strategies.class).forEach(strategies -> {
      for (Spec spec : app.definition.specs(strategies.list())) {
        if (registries.contains(spec.text("registry", "own"))) {
          int order = spec.integer("order", Ordered.LOWEST_PRECEDENCE);
          beans.add(spec.name(), strategies.factory().create(app, spec, order));
        }
      }
    });
  }

  private static Registry registryOf(App app) {
    return (Registry) app.dispatcher.getWebApplicationContext();
  }
}
