package dispatchtck.spring.invocation;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dispatchtck.helper.Definition.Settings.JsonNaming;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;

/** For the versions that go with Jackson 2. */
final class ConvertersByVersion {
  /** Shared, since it learns each type only once. */
  static final HttpMessageConverter<?> JSON = new MappingJackson2HttpMessageConverter();

  static final String XML_MAPPER = "com.fasterxml.jackson.dataformat.xml.XmlMapper";

  private ConvertersByVersion() {}

  static HttpMessageConverter<?> jsonWith(JsonNaming naming) {
    return new MappingJackson2HttpMessageConverter(Jackson2ObjectMapperBuilder.json().propertyNamingStrategy(switch (naming) {
      case SNAKE -> PropertyNamingStrategies.SNAKE_CASE;
      case KEBAB -> PropertyNamingStrategies.KEBAB_CASE;
    }).build());
  }
}
