package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Field;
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
  private static final Map<Field<Settings, ?>, String> PROPERTIES = Map.of(
      Settings.API_VERSION_HEADER, "use.header",
      Settings.API_VERSION_PARAMETER, "use.query-parameter",
      Settings.API_VERSION_SEGMENT, "use.path-segment",
      Settings.DEFAULT_API_VERSION, "default",
      Settings.API_VERSION_REQUIRED, "required");

  private static final class Strategy extends ApiVersionConfigurer {
    ApiVersionStrategy of(Settings settings) {
      settings.apiVersionHeader().ifPresent(this::useRequestHeader);
      settings.apiVersionParameter().ifPresent(this::useQueryParam);
      settings.apiVersionSegment().map(Long::intValue).ifPresent(this::usePathSegment);
      settings.defaultApiVersion().ifPresent(this::setDefaultVersion);
      settings.apiVersionRequired().ifPresent(this::setVersionRequired);
      return getApiVersionStrategy();
    }
  }

  @Override
  public void define(Translation translation) {
    translation.onMvc().field(Definition.Handler.VERSION, Signature.class,
        (version, method) -> method.marked(Mark.of(RequestMapping.class).with("version", version)));
    PROPERTIES.forEach((setting, property) ->
        translation.property(setting, "spring.mvc.apiversion." + property).onMvc().with(setting));
    translation.plain().configure(RequestMappingHandlerMapping.class,
        (app, mapping) -> mapping.setApiVersionStrategy(new Strategy().of(app.settings)));
    translation.errorKind(ErrorKind.MISSING_API_VERSION, MissingApiVersionException.class);
    translation.errorKind(ErrorKind.INVALID_API_VERSION, InvalidApiVersionException.class);
  }
}
