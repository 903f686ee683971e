package dispatchtck.spring.mapping;

import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.DispatcherServlet;

/** For the versions that can still be told not to throw when no handler is found. */
@SuppressWarnings({"deprecation", "removal"})
final class MappingsByVersion {
  private MappingsByVersion() {}

  static void define(Translation translation) {
    translation.flagSetting("throwExceptionIfNoHandlerFound", DispatcherServlet.class,
        DispatcherServlet::setThrowExceptionIfNoHandlerFound);
  }
}
