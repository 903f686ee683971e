package dispatchtck.spring.invocation;

import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;

/** For the versions that go with Jackson 3. */
final class ConvertersByVersion {
  /** Shared, since it learns each type only once. */
  static final HttpMessageConverter<?> JSON = new JacksonJsonHttpMessageConverter();

  private ConvertersByVersion() {}
}
