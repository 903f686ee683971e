package dispatchtck.spring.container;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.RequestDispatcher;
import org.springframework.web.servlet.DispatcherServlet;

/** Includes and forwards. */
final class Nesting implements Concept {
  @Override
  public void define(Translation translation) {
    translation.effect("include", (call, action) -> target(call, action).include(call.request, call.response));
    translation.effect("forward", (call, action) -> target(call, action).forward(call.request, call.response));
    translation.flagSetting("cleanupAfterInclude", DispatcherServlet.class, DispatcherServlet::setCleanupAfterInclude);
  }

  private static RequestDispatcher target(Call call, Spec action) {
    return call.request.getRequestDispatcher(action.text("path"));
  }
}
