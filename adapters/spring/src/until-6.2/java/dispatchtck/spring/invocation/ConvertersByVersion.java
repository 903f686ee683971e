package dispatchtck.spring.invocation;

import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;

/** For the versions that go with Jackson 2. */
final class ConvertersByVersion {
  /** Shared, since it learns each type only once. */
  static final HttpMessageConverter<?> JSON = new MappingJackson2HttpMessageConverter();

  private ConvertersByVersion() {}
}
