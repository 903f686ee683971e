package dispatchtck.spring.mapping;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.Filter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** CORS, for a pattern, for one handler, or in a filter. */
final class Cors implements Concept {
  private static final String[] POLICY =
      {"origins", "originPatterns", "methods", "headers", "exposedHeaders", "credentials", "maxAge"};

  @Override
  public void define(Translation translation) {
    translation.plain().list("cors", RequestMappingHandlerMapping.class,
        (app, mapping) -> mapping.setCorsConfigurations(byPattern(app))).with(POLICY);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addCorsMappings(CorsRegistry registry) {
        byPattern(app).forEach((pattern, configuration) -> registry.addMapping(pattern).combine(configuration));
      }
    });
    translation.field("handlers", "cors", Signature.class,
        (app, handler, method) -> method.marked(crossOrigin(handler.spec("cors")))).with(POLICY);
    translation.field("filters", "cors", Filter.class, (app, spec, scripted) -> {
      CorsConfiguration configuration = configuration(spec.spec("cors"));
      return new CorsFilter(request -> configuration);
    }).with(POLICY);
  }

  private static Map<String, CorsConfiguration> byPattern(App app) {
    Map<String, CorsConfiguration> byPattern = new LinkedHashMap<>();
    app.definition.specs("cors").forEach(spec -> byPattern.putIfAbsent(spec.text("path"), configuration(spec)));
    return byPattern;
  }

  /** Has the same defaults as CorsRegistry. */
  private static CorsConfiguration configuration(Spec policy) {
    CorsConfiguration cors = new CorsConfiguration();
    policy.ifTexts("origins", cors::setAllowedOrigins);
    policy.ifTexts("originPatterns", cors::setAllowedOriginPatterns);
    policy.ifTexts("methods", cors::setAllowedMethods);
    policy.ifTexts("headers", cors::setAllowedHeaders);
    policy.ifTexts("exposedHeaders", cors::setExposedHeaders);
    policy.ifFlag("credentials", cors::setAllowCredentials);
    policy.ifInteger("maxAge", seconds -> cors.setMaxAge(seconds.longValue()));
    return cors.applyPermitDefaultValues();
  }

  private static Mark crossOrigin(Spec policy) {
    return Mark.of(CrossOrigin.class)
        .with("origins", policy.texts("origins"))
        .with("originPatterns", policy.texts("originPatterns"))
        .with("methods", Conditions.requestMethods(policy))
        .with("allowedHeaders", policy.texts("headers"))
        .with("exposedHeaders", policy.texts("exposedHeaders"))
        .with("allowCredentials", policy.text("credentials"))
        .with("maxAge", policy.number("maxAge", -1));
  }
}
