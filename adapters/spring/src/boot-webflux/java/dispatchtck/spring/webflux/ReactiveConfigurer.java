package dispatchtck.spring.webflux;

import dispatchtck.helper.Definition.CorsPolicy;
import dispatchtck.helper.Definition.Resource;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.invocation.Validation;
import dispatchtck.spring.mapping.Cors;
import dispatchtck.spring.mapping.PathPrefixes;
import dispatchtck.spring.resources.Resources;
import org.springframework.validation.Validator;
import org.springframework.web.reactive.config.CorsRegistration;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.PathMatchConfigurer;
import org.springframework.web.reactive.config.ResourceHandlerRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** What Spring MVC gets by a WebMvcConfigurer. WebFlux's registries have the same methods, and no type in common. */
record ReactiveConfigurer(App app) implements WebFluxConfigurer {
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    for (Resource spec : app.definition.resources()) {
      if (!spec.path().equals(Resources.EVERYTHING)) {
        var added = registry.addResourceHandler(spec.path()).addResourceLocations(Resources.locationsOf(app, spec));
        CommonParts.cacheControlOf(spec).ifPresent(added::setCacheControl);
      }
    }
  }

  @Override
  public void configurePathMatching(PathMatchConfigurer configurer) {
    PathPrefixes.byPath(app).forEach(configurer::addPathPrefix);
  }

  @Override
  public Validator getValidator() {
    return Validation.globalOf(app).orElse(null);
  }

  @Override
  public void addCorsMappings(CorsRegistry registry) {
    Cors.byPattern(app, policy -> policy).forEach((pattern, policy) -> register(policy, registry.addMapping(pattern)));
  }

  private static void register(CorsPolicy policy, CorsRegistration cors) {
    CorsPolicy.ORIGINS.in(policy).ifPresent(origins -> cors.allowedOrigins(origins.toArray(String[]::new)));
    CorsPolicy.ORIGIN_PATTERNS.in(policy).ifPresent(all -> cors.allowedOriginPatterns(all.toArray(String[]::new)));
    CorsPolicy.METHODS.in(policy).ifPresent(methods -> cors.allowedMethods(methods.toArray(String[]::new)));
    CorsPolicy.HEADERS.in(policy).ifPresent(headers -> cors.allowedHeaders(headers.toArray(String[]::new)));
    CorsPolicy.EXPOSED_HEADERS.in(policy).ifPresent(headers -> cors.exposedHeaders(headers.toArray(String[]::new)));
    CorsPolicy.CREDENTIALS.in(policy).ifPresent(cors::allowCredentials);
    policy.maxAge().ifPresent(cors::maxAge);
  }
}
