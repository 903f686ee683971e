package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The default model in a redirect, which Spring 7 never puts there. */
@SuppressWarnings("deprecation")
final class RedirectModels implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().setting(Settings.IGNORE_DEFAULT_MODEL_ON_REDIRECT, RequestMappingHandlerAdapter.class,
        RequestMappingHandlerAdapter::setIgnoreDefaultModelOnRedirect);
  }
}
