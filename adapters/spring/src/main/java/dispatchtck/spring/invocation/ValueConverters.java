package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Definition.ValueConverter;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Translation;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.Formatter;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What an application adds to the conversion of texts: converters of its own, and a format for dates. */
final class ValueConverters implements Concept {
  @Override
  public void define(Translation translation) {
    // Boot adds each bean that is a converter to its conversion service.
    translation.onMvcAndWebFlux().beans(Definition.VALUE_CONVERTERS, Beans.Stage.CONTROLLERS,
            (app, beans) -> global(app).forEach(converter -> beans.add(converter.spec().name(), converter)))
        .with(ValueConverter.CONTROLLER, Settings.DATE_FORMAT);
    translation.property(Settings.DATE_FORMAT, "spring.webflux.format.date");
    translation.property(Settings.DATE_FORMAT, "spring.mvc.format.date")
        .configure(RequestMappingHandlerAdapter.class, ValueConverters::addToService);
    translation.provide(ControllerMethod.Source.class, app -> app.definition.valueConverters().stream()
        .filter(spec -> spec.controller().isPresent())
        .map(spec -> Binders.initialiser(spec, List.of(), binder -> binder.addCustomFormatter(new SizeFormatter(spec))))
        .toList());
  }

  private static List<SizeConverter> global(App app) {
    return app.definition.valueConverters().stream()
        .filter(spec -> spec.controller().isEmpty()).map(SizeConverter::new).toList();
  }

  private static void addToService(App app, RequestMappingHandlerAdapter adapter) {
    global(app).forEach(converter -> serviceOf(adapter).addConverter(converter));
    app.settings.dateFormat().ifPresent(pattern -> {
      DateTimeFormatterRegistrar registrar = new DateTimeFormatterRegistrar();
      registrar.setDateFormatter(DateTimeFormatter.ofPattern(pattern));
      registrar.registerFormatters(serviceOf(adapter));
    });
  }

  private static FormatterRegistry serviceOf(RequestMappingHandlerAdapter adapter) {
    if (Arguments.bindingOf(adapter).getConversionService() instanceof FormatterRegistry service) {
      return service;
    }
    throw new Inexpressible("A global value converter and a date format need the setting conversionService.");
  }

  private static Size read(ValueConverter spec, String text) {
    String constant = spec.entries().get(text);
    if (constant == null) {
      throw new IllegalArgumentException(spec.name() + " knows no size " + text + ".");
    }
    return Size.valueOf(constant);
  }

  private record SizeConverter(ValueConverter spec) implements Converter<String, Size> {
    @Override
    public Size convert(String text) {
      return read(spec, text);
    }
  }

  /** A binder takes a formatter, and no converter. */
  private record SizeFormatter(ValueConverter spec) implements Formatter<Size> {
    @Override
    public Size parse(String text, Locale locale) {
      return read(spec, text);
    }

    @Override
    public String print(Size size, Locale locale) {
      return size.name();
    }
  }
}
