package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Listener;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.web.context.support.ServletRequestHandledEvent;
import org.springframework.web.servlet.DispatcherServlet;

/** Hears Spring's events, its log, and the container's events. */
final class Listeners implements Concept {
  private static final Call.Slot<ServletRequestHandledEvent> EVENT = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.onMvc().beans(Definition.LISTENERS, Beans.Stage.LISTENERS, Listeners::registerWithSpring)
        .with(Listener.REQUEST_HANDLED, Listener.LOGS, Listener.Reports.RESOLVED, Listener.Reports.UNMAPPED)
        .observation(What.EVENT, (call, name) -> fieldOf(call.get(EVENT), name))
        .observation(What.EVENT_SOURCE,
            (call, name) -> call.get(EVENT).getSource() == call.app.dispatcher ? "dispatcher" : "other")
        .observation(What.EVENT_MENTIONS, (call, name) -> call.get(EVENT).getDescription().contains(name));
    translation.onContainers().with(Listener.SESSION_STORED);
    translation.configure(ServletContext.class, Listeners::registerWithContainer);
    translation.property(Settings.PUBLISH_EVENTS, "spring.mvc.publish-request-handled-events").onMvc()
        .setting(Settings.PUBLISH_EVENTS, DispatcherServlet.class, DispatcherServlet::setPublishEvents);
    translation.property(Settings.ENABLE_LOGGING_REQUEST_DETAILS, "spring.mvc.log-request-details").onMvc()
        .setting(Settings.ENABLE_LOGGING_REQUEST_DETAILS, DispatcherServlet.class,
            DispatcherServlet::setEnableLoggingRequestDetails);
  }

  private static void registerWithSpring(App app, Beans beans) {
    for (Listener spec : app.definition.listeners()) {
      if (Script.has(spec, Listener.REQUEST_HANDLED)) {
        beans.add(spec.name(), new OnRequestHandled(app, spec));
      }
    }
  }

  private static void registerWithContainer(App app, ServletContext context) {
    for (Listener spec : app.definition.listeners()) {
      if (Script.has(spec, Listener.SESSION_STORED)) {
        context.addListener(new OnSessionStored(app, spec));
      }
      FrameworkLog.listen(app, spec);
    }
  }

  private static Object fieldOf(ServletRequestHandledEvent event, String name) {
    return switch (name) {
      case "url" -> event.getRequestUrl();
      case "clientAddress" -> event.getClientAddress();
      case "method" -> event.getMethod();
      case "dispatcherName" -> event.getServletName();
      case "sessionId" -> event.getSessionId();
      case "user" -> event.getUserName();
      case "duration" -> event.getProcessingTimeMillis();
      case "status" -> event.getStatusCode();
      default -> throw new IllegalArgumentException("An event has no " + name);
    };
  }

  private record OnRequestHandled(App app, Listener spec) implements ApplicationListener<ServletRequestHandledEvent> {
    @Override
    public void onApplicationEvent(ServletRequestHandledEvent event) {
      Call call = Call.during(app, spec).withError(event.getFailureCause()).with(EVENT, event);
      Script.runUnchecked(call, Listener.REQUEST_HANDLED);
    }
  }

  private record OnSessionStored(App app, Listener spec) implements HttpSessionAttributeListener {
    @Override
    public void attributeAdded(HttpSessionBindingEvent event) {
      Script.runUnchecked(Call.during(app, spec), Listener.SESSION_STORED);
    }

    @Override
    public void attributeReplaced(HttpSessionBindingEvent event) {
      attributeAdded(event);
    }
  }
}
