package dispatchtck.spring.views;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ViewController;
import dispatchtck.spring.contracts.AddedMapping;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** Paths that are answered by configuration alone. */
final class ViewControllers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().beans(Definition.VIEW_CONTROLLERS, Beans.Stage.HANDLERS, ViewControllers::registerIfBare)
        .with(ViewController.VIEW, ViewController.TARGET, ViewController.KEEPS_QUERY, ViewController.STATUS);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addViewControllers(ViewControllerRegistry registry) {
        app.definition.viewControllers().forEach(spec -> add(spec, registry));
      }
    });
  }

  private static void add(ViewController spec, ViewControllerRegistry registry) {
    Optional<HttpStatus> status = spec.status().map(HttpStatus::valueOf);
    if (spec.target().isPresent()) {
      var added = registry.addRedirectViewController(spec.path(), spec.target().get());
      status.ifPresent(added.setKeepQueryParams(spec.keepsQuery())::setStatusCode);
    } else if (spec.view().isEmpty() && status.isPresent()) {
      registry.addStatusController(spec.path(), status.get());
    } else {
      var added = registry.addViewController(spec.path());
      status.ifPresent(added::setStatusCode);
      spec.view().ifPresent(added::setViewName);
    }
  }

  /** Spring's registry makes the controllers here too. It needs the context, which a mapping has once it starts. */
  private static void registerIfBare(App app, Beans beans) {
    if (app.vocabulary.inBoot || app.definition.viewControllers().isEmpty()) {
      return;
    }
    AddedMapping.register(app, beans, "viewControllerHandlerMapping", new SimpleUrlHandlerMapping() {
      @Override
      public void initApplicationContext() {
        var registry = new ViewControllerRegistry(getApplicationContext()) {
          SimpleUrlHandlerMapping built() {
            return buildHandlerMapping();
          }
        };
        app.definition.viewControllers().forEach(spec -> add(spec, registry));
        setUrlMap(registry.built().getUrlMap());
        super.initApplicationContext();
      }
    }, 2);
  }
}
