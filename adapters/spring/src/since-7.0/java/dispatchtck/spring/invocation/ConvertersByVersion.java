package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Settings.JsonNaming;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** For the versions that go with Jackson 3. */
final class ConvertersByVersion {
  /** Shared, since it learns each type only once. */
  static final HttpMessageConverter<?> JSON = new JacksonJsonHttpMessageConverter();

  static final String XML_MAPPER = "tools.jackson.dataformat.xml.XmlMapper";

  private ConvertersByVersion() {}

  static HttpMessageConverter<?> jsonWith(JsonNaming naming) {
    return new JacksonJsonHttpMessageConverter(JsonMapper.builder().propertyNamingStrategy(switch (naming) {
      case SNAKE -> PropertyNamingStrategies.SNAKE_CASE;
      case KEBAB -> PropertyNamingStrategies.KEBAB_CASE;
    }));
  }
}
