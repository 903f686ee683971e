package dispatchtck.spring;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.web.context.support.ServletRequestHandledEvent;

/** Hears Spring's events and the container's. */
final class Listeners {
  private Listeners() {}

  static void register(App app, Registry registry) {
    for (Spec spec : app.definition.specs("listeners")) {
      if (spec.has("requestHandled")) {
        registry.add(spec.name(), new OnRequestHandled(app, spec));
      }
    }
  }

  static void registerWithContainer(App app, ServletContext context) {
    for (Spec spec : app.definition.specs("listeners")) {
      if (spec.has("sessionStored")) {
        context.addListener(new OnSessionStored(app, spec));
      }
      if (spec.flag("logs")) {
        DebugLog.listen(app, spec);
      }
    }
  }

  private record OnRequestHandled(App app, Spec spec) implements ApplicationListener<ServletRequestHandledEvent> {
    @Override
    public void onApplicationEvent(ServletRequestHandledEvent event) {
      Call call = Call.during(app, spec).withError(event.getFailureCause());
      call.event = event;
      call.runUnchecked("requestHandled");
    }
  }

  private record OnSessionStored(App app, Spec spec) implements HttpSessionAttributeListener {
    @Override
    public void attributeAdded(HttpSessionBindingEvent event) {
      Call.during(app, spec).runUnchecked("sessionStored");
    }

    @Override
    public void attributeReplaced(HttpSessionBindingEvent event) {
      attributeAdded(event);
    }
  }
}
