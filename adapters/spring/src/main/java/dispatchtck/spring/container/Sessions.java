package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.SessionTrackingMode;
import jakarta.servlet.http.HttpSession;
import java.util.EnumSet;
import org.springframework.web.HttpSessionRequiredException;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.util.WebUtils;

/** The container's sessions, and what handler methods ask of them. */
final class Sessions implements Concept {
  @Override
  public void define(Translation translation) {
    if (Alterations.ON) {
      translation.configure(ServletContext.class, (app, context) -> trackByCookieAlone(context));
    }
    translation.onMvc()
        .setting(Settings.REQUIRE_SESSION, RequestMappingHandlerAdapter.class,
            RequestMappingHandlerAdapter::setRequireSession)
        .setting(Settings.SYNCHRONIZE_ON_SESSION, RequestMappingHandlerAdapter.class,
            RequestMappingHandlerAdapter::setSynchronizeOnSession)
        .effect(Actions.INVALIDATE_SESSION, (call, action) -> call.request.getSession().invalidate())
        .observation(What.SESSION_ATTRIBUTE, (call, name) -> WebUtils.getSessionAttribute(call.request, name));
    translation.spelling(HttpSession.class, (app, session) -> "session");
    translation.errorKind(ErrorKind.SESSION_REQUIRED, HttpSessionRequiredException.class);
  }

  private static void trackByCookieAlone(ServletContext context) {
    try {
      context.setSessionTrackingModes(EnumSet.of(SessionTrackingMode.COOKIE));
    } catch (UnsupportedOperationException fixed) {
      // Some bridges have no modes to choose from. No definition asks for this, so it must not keep one from starting.
    }
  }
}
