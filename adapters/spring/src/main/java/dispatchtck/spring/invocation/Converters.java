package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Converter;
import dispatchtck.helper.Definition.Converter.Converts;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The converters that read and write bodies: JSON, text, files, and scripted ones. */
final class Converters implements Concept {
  private static final Map<Converts, Class<?>> TYPES = Map.of(Converts.TEXT, String.class, Converts.DATA, Map.class);

  @Override
  public void define(Translation translation) {
    translation.onMvc().with(Definition.CONVERTERS, Converts.TEXT, Converts.DATA)
        .with(Converter.LAST, Converter.READ, Converter.WRITE, Settings.TEXT_CHARSET);
    translation.onMvcAndWebFlux().with(Settings.JSON_CONVERTER, Settings.FILE_CONVERTER);
    translation.plain().configureInitialized(
        RequestMappingHandlerAdapter.class, (app, adapter) -> extendPlain(app, adapter.getMessageConverters()));
    translation.plain().configureInitialized(
        ExceptionHandlerExceptionResolver.class, (app, resolver) -> extendPlain(app, resolver.getMessageConverters()));
    translation.plain().configure(RouterFunctionMapping.class, Converters::extendForFunctions);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      @SuppressWarnings({"deprecation", "removal"}) // Spring 7 would rather have a builder, which has no "last".
      public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        if (!app.settings.jsonConverter().orElse(true)) {
          converters.removeIf(ConvertersByVersion.JSON.getClass()::isInstance);
        }
        if (!app.settings.fileConverter().orElse(true)) {
          converters.removeIf(converter ->
              converter instanceof ResourceHttpMessageConverter || converter instanceof ResourceRegionHttpMessageConverter);
        }
        extend(app, converters);
      }
    });
  }

  /** This mapping takes a list, and shows none. So its defaults are repeated here, for a definition that changes them. */
  @SuppressWarnings("removal") // 7.1 deprecates the converter for forms, and still has it among these defaults.
  private static void extendForFunctions(App app, RouterFunctionMapping mapping) {
    if (app.definition.functionalRoutes().isEmpty()) {
      return;
    }
    List<HttpMessageConverter<?>> usual = List.of(new ByteArrayHttpMessageConverter(), new StringHttpMessageConverter(),
        new AllEncompassingFormHttpMessageConverter());
    List<HttpMessageConverter<?>> extended = new ArrayList<>(usual);
    extendPlain(app, extended);
    if (!extended.equals(usual)) {
      mapping.setMessageConverters(extended);
    }
  }

  private static void extendPlain(App app, List<HttpMessageConverter<?>> converters) {
    if (app.settings.fileConverter().orElse(false)) {
      converters.addAll(List.of(new ResourceHttpMessageConverter(), new ResourceRegionHttpMessageConverter()));
    }
    if (app.settings.jsonConverter().orElse(false)) {
      converters.add(Json.converterFor(app));
    }
    extend(app, converters);
  }

  private static void extend(App app, List<HttpMessageConverter<?>> converters) {
    app.settings.textCharset().ifPresent(name -> converters.replaceAll(converter ->
        converter instanceof StringHttpMessageConverter ? new StringHttpMessageConverter(Charset.forName(name)) : converter));
    int ahead = 0;
    for (Converter spec : app.definition.converters()) {
      converters.add(spec.last() ? converters.size() : ahead++, new Scripted(app, spec));
    }
  }

  private static final class Scripted extends AbstractHttpMessageConverter<Object> {
    private final App app;
    private final Converter spec;

    Scripted(App app, Converter spec) {
      super(MediaType.parseMediaTypes(spec.mediaTypes()).toArray(MediaType[]::new));
      this.app = app;
      this.spec = spec;
    }

    @Override
    protected boolean supports(Class<?> type) {
      return TYPES.get(Converts.of(spec)).isAssignableFrom(type);
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage input) {
      Call call = Call.during(app, spec);
      return Script.valueOf(call, Script.runUnchecked(call, Converter.READ));
    }

    @Override
    protected void writeInternal(Object value, HttpOutputMessage output) throws IOException {
      Call call = Call.during(app, spec);
      call.output = output.getBody();
      Unchecked.call(() -> Script.respond(call, Converter.WRITE));
    }
  }
}
