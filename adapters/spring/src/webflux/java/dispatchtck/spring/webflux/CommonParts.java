package dispatchtck.spring.webflux;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.resources.CacheDirectives;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.springframework.http.CacheControl;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/** The parts of a definition that WebFlux gets in the same way, bare and in Boot. */
final class CommonParts {
  private CommonParts() {}

  static void addControllers(App app, Beans beans) {
    app.vocabulary.all(Beans.Source.class).filter(source -> source.stage() == Beans.Stage.CONTROLLERS)
        .forEach(source -> source.register().accept(app, beans));
  }

  /** Both stacks bind through the same initialiser, which the concepts set up on Spring MVC's adapter. */
  static void configureBinding(App app, RequestMappingHandlerAdapter adapter) {
    var standIn = new org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter();
    standIn.setWebBindingInitializer(adapter.getWebBindingInitializer());
    adapter.setWebBindingInitializer(Configuration.apply(app, standIn).getWebBindingInitializer());
  }

  static Optional<CacheControl> cacheControlOf(Definition.Resource spec) {
    return spec.cacheDirectives().map(CacheDirectives::parse).or(() -> spec.cacheSeconds()
        .map(seconds -> seconds > 0 ? CacheControl.maxAge(seconds, TimeUnit.SECONDS) : CacheControl.noStore()));
  }
}
