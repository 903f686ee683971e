package dispatchtck.spring.mapping;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.Map;
import org.springframework.web.accept.ApiVersionStrategy;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.accept.MissingApiVersionException;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Handlers that are chosen by the version that a request asks for. */
final class ApiVersions implements Concept {
  private static final Map<String, String> PROPERTIES = Map.of(
      "apiVersionHeader", "use.header",
      "apiVersionParameter", "use.query-parameter",
      "apiVersionSegment", "use.path-segment",
      "defaultApiVersion", "default",
      "apiVersionRequired", "required");

  private static final class Strategy extends ApiVersionConfigurer {
    ApiVersionStrategy of(Spec settings) {
      settings.ifText("apiVersionHeader", this::useRequestHeader);
      settings.ifText("apiVersionParameter", this::useQueryParam);
      settings.ifInteger("apiVersionSegment", this::usePathSegment);
      settings.ifText("defaultApiVersion", this::setDefaultVersion);
      settings.ifFlag("apiVersionRequired", this::setVersionRequired);
      return getApiVersionStrategy();
    }
  }

  @Override
  public void define(Translation translation) {
    translation.field("handlers", "version", Signature.class,
        (app, spec, method) -> method.marked(Mark.of(RequestMapping.class).with("version", spec.text("version"))));
    PROPERTIES.forEach((setting, property) ->
        translation.property(setting, "spring.mvc.apiversion." + property).declare("settings." + setting));
    translation.plain().configure(RequestMappingHandlerMapping.class,
        (app, mapping) -> mapping.setApiVersionStrategy(new Strategy().of(app.settings)));
    translation.errorKind("missing-api-version", MissingApiVersionException.class);
    translation.errorKind("invalid-api-version", InvalidApiVersionException.class);
  }
}
