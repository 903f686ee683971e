package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.DispatcherServlet;

/** Includes and forwards. */
final class Nesting implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .effect(Actions.INCLUDE,
            (call, action) -> call.request.getRequestDispatcher(action.path()).include(call.request, call.response))
        .effect(Actions.FORWARD,
            (call, action) -> call.request.getRequestDispatcher(action.path()).forward(call.request, call.response))
        .setting(Settings.CLEANUP_AFTER_INCLUDE, DispatcherServlet.class, DispatcherServlet::setCleanupAfterInclude);
  }
}
