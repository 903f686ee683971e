package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import java.util.List;
import org.springframework.context.ApplicationListener;
import org.springframework.web.context.support.ServletRequestHandledEvent;
import org.springframework.web.servlet.DispatcherServlet;

/** Hears Spring's events, its log, and the container's events. */
final class Listeners implements Concept {
  private static final Call.Slot<ServletRequestHandledEvent> EVENT = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.beans("listeners", Beans.Stage.LISTENERS, Listeners::registerWithSpring)
        .with("requestHandled", "sessionStored", "logs").withChoices("reports", List.of("resolved", "unmapped"));
    translation.configure(ServletContext.class, Listeners::registerWithContainer);
    translation.property("publishEvents", "spring.mvc.publish-request-handled-events")
        .flagSetting("publishEvents", DispatcherServlet.class, DispatcherServlet::setPublishEvents);
    translation.property("enableLoggingRequestDetails", "spring.mvc.log-request-details").flagSetting(
        "enableLoggingRequestDetails", DispatcherServlet.class, DispatcherServlet::setEnableLoggingRequestDetails);
    translation.observation("event", (call, name) -> fieldOf(call.get(EVENT), name));
    translation.observation(
        "eventSource", (call, name) -> call.get(EVENT).getSource() == call.app.dispatcher ? "dispatcher" : "other");
    translation.observation("eventMentions", (call, name) -> call.get(EVENT).getDescription().contains(name));
  }

  private static void registerWithSpring(App app, Beans beans) {
    for (Spec spec : app.definition.specs("listeners")) {
      if (spec.has("requestHandled")) {
        beans.add(spec.name(), new OnRequestHandled(app, spec));
      }
    }
  }

  private static void registerWithContainer(App app, ServletContext context) {
    for (Spec spec : app.definition.specs("listeners")) {
      if (spec.has("sessionStored")) {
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

  private record OnRequestHandled(App app, Spec spec) implements ApplicationListener<ServletRequestHandledEvent> {
    @Override
    public void onApplicationEvent(ServletRequestHandledEvent event) {
      Call call = Call.during(app, spec).withError(event.getFailureCause()).with(EVENT, event);
      Script.runUnchecked(call, "requestHandled");
    }
  }

  private record OnSessionStored(App app, Spec spec) implements HttpSessionAttributeListener {
    @Override
    public void attributeAdded(HttpSessionBindingEvent event) {
      Script.runUnchecked(Call.during(app, spec), "sessionStored");
    }

    @Override
    public void attributeReplaced(HttpSessionBindingEvent event) {
      attributeAdded(event);
    }
  }
}
