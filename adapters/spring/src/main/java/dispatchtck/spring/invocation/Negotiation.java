package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import java.util.Map;
import java.util.function.BiConsumer;
import org.springframework.http.MediaType;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.accept.ContentNegotiationManagerFactoryBean;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Other ways than Accept to learn which media type a client wants. */
final class Negotiation implements Concept {
  private static final Map<String, MediaType> FORMATS =
      Map.of("json", MediaType.APPLICATION_JSON, "txt", MediaType.TEXT_PLAIN, "csv", new MediaType("text", "csv"));

  @Override
  public void define(Translation translation) {
    translation.onMvc().with(Settings.FORMAT_PARAMETER, Settings.DEFAULT_CONTENT_TYPE);
    giveTo(translation, RequestMappingHandlerMapping.class, RequestMappingHandlerMapping::setContentNegotiationManager);
    giveTo(translation, RequestMappingHandlerAdapter.class, RequestMappingHandlerAdapter::setContentNegotiationManager);
    giveTo(translation, ExceptionHandlerExceptionResolver.class,
        ExceptionHandlerExceptionResolver::setContentNegotiationManager);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void configureContentNegotiation(ContentNegotiationConfigurer configurer) {
        app.settings.formatParameter()
            .ifPresent(name -> configurer.favorParameter(true).parameterName(name).mediaTypes(FORMATS));
        app.settings.defaultContentType().map(MediaType::parseMediaType).ifPresent(configurer::defaultContentType);
      }
    });
  }

  private static <T> void giveTo(Translation translation, Class<T> type, BiConsumer<T, ContentNegotiationManager> set) {
    translation.plain().configure(type, (app, target) -> {
      if (app.settings.formatParameter().isPresent() || app.settings.defaultContentType().isPresent()) {
        set.accept(target, managerFor(app.settings));
      }
    });
  }

  private static ContentNegotiationManager managerFor(Settings settings) {
    ContentNegotiationManagerFactoryBean factory = new ContentNegotiationManagerFactoryBean();
    factory.setFavorParameter(settings.formatParameter().isPresent());
    factory.addMediaTypes(FORMATS);
    settings.formatParameter().ifPresent(factory::setParameterName);
    settings.defaultContentType().ifPresent(type -> factory.setDefaultContentType(MediaType.parseMediaType(type)));
    return factory.build();
  }
}
