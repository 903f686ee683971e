package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Deprecation;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Field;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.web.accept.ApiVersionStrategy;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.accept.MissingApiVersionException;
import org.springframework.web.accept.StandardApiVersionDeprecationHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Handlers that are chosen by the version that a request asks for. */
final class ApiVersions implements Concept {
  private static final String PARAMETER = "version";
  private static final Map<Field<Settings, ?>, String> PROPERTIES = Map.of(
      Settings.API_VERSION_HEADER, "use.header",
      Settings.API_VERSION_PARAMETER, "use.query-parameter",
      Settings.API_VERSION_SEGMENT, "use.path-segment",
      Settings.DEFAULT_API_VERSION, "default",
      Settings.API_VERSION_REQUIRED, "required");

  private static final class Strategy extends ApiVersionConfigurer {
    ApiVersionStrategy of(App app) {
      Settings settings = app.settings;
      announceDeprecations(app, this);
      settings.apiVersionHeader().ifPresent(this::useRequestHeader);
      settings.apiVersionParameter().ifPresent(this::useQueryParam);
      settings.apiVersionMediaType().ifPresent(type -> useMediaTypeParameter(MediaType.valueOf(type), PARAMETER));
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
        (app, mapping) -> mapping.setApiVersionStrategy(new Strategy().of(app)));
    translation.onMvc().with(Settings.API_VERSION_MEDIA_TYPE, Definition.DEPRECATIONS,
        Deprecation.DATE, Deprecation.LINK, Deprecation.SUNSET, Deprecation.SUNSET_LINK);
    translation.provide(BootProperties.class, (app, properties) -> app.settings.apiVersionMediaType()
        .ifPresent(type -> properties.put("spring.mvc.apiversion.use.media-type-parameter[" + type + "]", PARAMETER)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void configureApiVersioning(ApiVersionConfigurer configurer) {
        announceDeprecations(app, configurer);
      }
    });
    translation.errorKind(ErrorKind.MISSING_API_VERSION, MissingApiVersionException.class);
    translation.errorKind(ErrorKind.INVALID_API_VERSION, InvalidApiVersionException.class);
  }

  private static void announceDeprecations(App app, ApiVersionConfigurer configurer) {
    if (app.definition.deprecations().isEmpty()) {
      return;
    }
    var handler = new StandardApiVersionDeprecationHandler();
    for (Deprecation spec : app.definition.deprecations()) {
      var version = handler.configureVersion(spec.version());
      spec.date().map(ApiVersions::inUtc).ifPresent(version::setDeprecationDate);
      spec.link().map(URI::create).ifPresent(version::setDeprecationLink);
      spec.sunset().map(ApiVersions::inUtc).ifPresent(version::setSunsetDate);
      spec.sunsetLink().map(URI::create).ifPresent(version::setSunsetLink);
    }
    configurer.setDeprecationHandler(handler);
  }

  private static ZonedDateTime inUtc(long epochMilliseconds) {
    return Instant.ofEpochMilli(epochMilliseconds).atZone(ZoneOffset.UTC);
  }
}
