package dispatchtck.spring.container;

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
    translation.configure(ServletContext.class,
        (app, context) -> context.setSessionTrackingModes(EnumSet.of(SessionTrackingMode.COOKIE)));
    translation.flagSetting(
        "requireSession", RequestMappingHandlerAdapter.class, RequestMappingHandlerAdapter::setRequireSession);
    translation.flagSetting("synchronizeOnSession", RequestMappingHandlerAdapter.class,
        RequestMappingHandlerAdapter::setSynchronizeOnSession);
    translation.effect("invalidateSession", (call, action) -> call.request.getSession().invalidate());
    translation.observation("sessionAttribute", (call, name) -> WebUtils.getSessionAttribute(call.request, name));
    translation.spelling(HttpSession.class, (app, session) -> "session");
    translation.errorKind("session-required", HttpSessionRequiredException.class);
  }
}
