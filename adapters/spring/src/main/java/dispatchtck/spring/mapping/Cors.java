package dispatchtck.spring.mapping;

import dispatchtck.helper.Capability;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.CorsPolicy;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Claims;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.Filter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.config.annotation.CorsRegistration;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** CORS, for a pattern, for a controller or one handler, or in a filter. */
public final class Cors implements Concept {
  private static final List<Capability> POLICY = List.of(CorsPolicy.ORIGINS, CorsPolicy.ORIGIN_PATTERNS,
      CorsPolicy.METHODS, CorsPolicy.HEADERS, CorsPolicy.EXPOSED_HEADERS, CorsPolicy.CREDENTIALS, CorsPolicy.MAX_AGE);

  @Override
  public void define(Translation translation) {
    Claims claims = translation.plain().onMvcAndWebFlux()
        .list(Definition.CORS, RequestMappingHandlerMapping.class,
            (app, mapping) -> mapping.setCorsConfigurations(global(app)))
        .field(Definition.Handler.CORS, Signature.class, (policy, method) -> method.marked(crossOrigin(policy)))
        .field(Definition.Controller.CORS, GeneratedClass.class, (policy, type) -> type.marked(crossOrigin(policy)))
        .field(Definition.Filter.CORS, Filter.class, (policy, scripted) -> {
          CorsConfiguration configuration = configuration(policy);
          return new CorsFilter(request -> configuration);
        });
    for (Capability owner :
        List.of(Definition.CORS, Definition.Controller.CORS, Definition.Handler.CORS, Definition.Filter.CORS)) {
      POLICY.forEach(field -> claims.with(field.under(owner)));
    }
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addCorsMappings(CorsRegistry registry) {
        byPattern(app, policy -> policy).forEach((pattern, policy) -> register(policy, registry.addMapping(pattern)));
      }
    });
  }

  /** Not by `combine`, after which Spring no longer knows a default from a choice. */
  private static void register(CorsPolicy policy, CorsRegistration cors) {
    CorsPolicy.ORIGINS.in(policy).ifPresent(origins -> cors.allowedOrigins(origins.toArray(String[]::new)));
    CorsPolicy.ORIGIN_PATTERNS.in(policy).ifPresent(all -> cors.allowedOriginPatterns(all.toArray(String[]::new)));
    CorsPolicy.METHODS.in(policy).ifPresent(methods -> cors.allowedMethods(methods.toArray(String[]::new)));
    CorsPolicy.HEADERS.in(policy).ifPresent(headers -> cors.allowedHeaders(headers.toArray(String[]::new)));
    CorsPolicy.EXPOSED_HEADERS.in(policy).ifPresent(headers -> cors.exposedHeaders(headers.toArray(String[]::new)));
    CorsPolicy.CREDENTIALS.in(policy).ifPresent(cors::allowCredentials);
    policy.maxAge().ifPresent(cors::maxAge);
  }

  public static Map<String, CorsConfiguration> global(App app) {
    return byPattern(app, Cors::configuration);
  }

  public static <T> Map<String, T> byPattern(App app, Function<CorsPolicy, T> translate) {
    Map<String, T> byPattern = new LinkedHashMap<>();
    app.definition.cors().forEach(spec -> byPattern.putIfAbsent(spec.path(), translate.apply(spec)));
    return byPattern;
  }

  /** Has the same defaults as CorsRegistry. */
  public static CorsConfiguration configuration(CorsPolicy policy) {
    CorsConfiguration cors = new CorsConfiguration();
    CorsPolicy.ORIGINS.in(policy).ifPresent(cors::setAllowedOrigins);
    CorsPolicy.ORIGIN_PATTERNS.in(policy).ifPresent(cors::setAllowedOriginPatterns);
    CorsPolicy.METHODS.in(policy).ifPresent(cors::setAllowedMethods);
    CorsPolicy.HEADERS.in(policy).ifPresent(cors::setAllowedHeaders);
    CorsPolicy.EXPOSED_HEADERS.in(policy).ifPresent(cors::setExposedHeaders);
    CorsPolicy.CREDENTIALS.in(policy).ifPresent(cors::setAllowCredentials);
    policy.maxAge().ifPresent(cors::setMaxAge);
    return cors.applyPermitDefaultValues();
  }

  private static Mark crossOrigin(CorsPolicy policy) {
    return Mark.of(CrossOrigin.class)
        .with("origins", policy.origins())
        .with("originPatterns", policy.originPatterns())
        .with("methods", Conditions.requestMethods(policy.methods()))
        .with("allowedHeaders", policy.headers())
        .with("exposedHeaders", policy.exposedHeaders())
        .with("allowCredentials", CorsPolicy.CREDENTIALS.in(policy).map(String::valueOf).orElse(null))
        .with("maxAge", policy.maxAge().orElse(-1L));
  }
}
