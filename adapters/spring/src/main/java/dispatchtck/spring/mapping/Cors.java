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
import java.util.function.Function;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.config.annotation.CorsRegistration;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** CORS, for a pattern, for one handler, or in a filter. */
public final class Cors implements Concept {
  private static final String[] POLICY =
      {"origins", "originPatterns", "methods", "headers", "exposedHeaders", "credentials", "maxAge"};

  @Override
  public void define(Translation translation) {
    translation.plain().list("cors", RequestMappingHandlerMapping.class,
        (app, mapping) -> mapping.setCorsConfigurations(global(app))).with(POLICY);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addCorsMappings(CorsRegistry registry) {
        byPattern(app, policy -> policy).forEach((pattern, policy) -> register(policy, registry.addMapping(pattern)));
      }
    });
    translation.field("handlers", "cors", Signature.class,
        (app, handler, method) -> method.marked(crossOrigin(handler.spec("cors")))).with(POLICY);
    translation.field("filters", "cors", Filter.class, (app, spec, scripted) -> {
      CorsConfiguration configuration = configuration(spec.spec("cors"));
      return new CorsFilter(request -> configuration);
    }).with(POLICY);
  }

  /** Not by `combine`, after which Spring no longer knows a default from a choice. */
  private static void register(Spec policy, CorsRegistration cors) {
    policy.ifTexts("origins", origins -> cors.allowedOrigins(origins.toArray(String[]::new)));
    policy.ifTexts("originPatterns", patterns -> cors.allowedOriginPatterns(patterns.toArray(String[]::new)));
    policy.ifTexts("methods", methods -> cors.allowedMethods(methods.toArray(String[]::new)));
    policy.ifTexts("headers", headers -> cors.allowedHeaders(headers.toArray(String[]::new)));
    policy.ifTexts("exposedHeaders", headers -> cors.exposedHeaders(headers.toArray(String[]::new)));
    policy.ifFlag("credentials", cors::allowCredentials);
    policy.ifInteger("maxAge", seconds -> cors.maxAge(seconds));
  }

  public static Map<String, CorsConfiguration> global(App app) {
    return byPattern(app, Cors::configuration);
  }

  private static <T> Map<String, T> byPattern(App app, Function<Spec, T> translate) {
    Map<String, T> byPattern = new LinkedHashMap<>();
    app.definition.specs("cors").forEach(spec -> byPattern.putIfAbsent(spec.text("path"), translate.apply(spec)));
    return byPattern;
  }

  /** Has the same defaults as CorsRegistry. */
  public static CorsConfiguration configuration(Spec policy) {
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
