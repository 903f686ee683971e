package dispatchtck.spring.invocation;

import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** For the versions that can still put the default model into a redirect. */
@SuppressWarnings("deprecation")
final class ModelsByVersion {
  private ModelsByVersion() {}

  static void define(Translation translation) {
    translation.flagSetting("ignoreDefaultModelOnRedirect", RequestMappingHandlerAdapter.class,
        RequestMappingHandlerAdapter::setIgnoreDefaultModelOnRedirect);
  }
}
