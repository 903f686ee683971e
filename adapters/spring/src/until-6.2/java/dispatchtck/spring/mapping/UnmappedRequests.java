package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.DispatcherServlet;

/** Whether the dispatcher throws when no handler is found. Spring 7 always does. */
@SuppressWarnings({"deprecation", "removal"})
final class UnmappedRequests implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().setting(Settings.THROW_EXCEPTION_IF_NO_HANDLER_FOUND, DispatcherServlet.class,
        DispatcherServlet::setThrowExceptionIfNoHandlerFound);
  }
}
