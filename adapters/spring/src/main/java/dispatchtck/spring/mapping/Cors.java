package dispatchtck.spring.mapping;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** CORS, for a pattern or for one handler. */
final class Cors implements Concept {
  private static final String[] POLICY = {"origins", "methods", "headers", "exposedHeaders", "credentials", "maxAge"};

  @Override
  public void define(Translation translation) {
    translation.list("cors", RequestMappingHandlerMapping.class, Cors::register).with(POLICY);
    translation.field("handlers", "cors", Signature.class,
        (app, handler, method) -> method.marked(crossOrigin(handler.spec("cors")))).with(POLICY);
  }

  private static void register(App app, RequestMappingHandlerMapping mapping) {
    Map<String, CorsConfiguration> byPattern = new LinkedHashMap<>();
    app.definition.specs("cors").forEach(spec -> byPattern.putIfAbsent(spec.text("path"), configuration(spec)));
    mapping.setCorsConfigurations(byPattern);
  }

  /** Starts from the same defaults as CorsRegistry does. */
  private static CorsConfiguration configuration(Spec policy) {
    CorsConfiguration cors = new CorsConfiguration().applyPermitDefaultValues();
    policy.ifTexts("origins", cors::setAllowedOrigins);
    policy.ifTexts("methods", cors::setAllowedMethods);
    policy.ifTexts("headers", cors::setAllowedHeaders);
    policy.ifTexts("exposedHeaders", cors::setExposedHeaders);
    policy.ifFlag("credentials", cors::setAllowCredentials);
    policy.ifInteger("maxAge", seconds -> cors.setMaxAge(seconds.longValue()));
    return cors;
  }

  private static Mark crossOrigin(Spec policy) {
    return Mark.of(CrossOrigin.class)
        .with("origins", policy.texts("origins"))
        .with("methods", Conditions.requestMethods(policy))
        .with("allowedHeaders", policy.texts("headers"))
        .with("exposedHeaders", policy.texts("exposedHeaders"))
        .with("allowCredentials", policy.text("credentials"))
        .with("maxAge", policy.number("maxAge", -1));
  }
}
