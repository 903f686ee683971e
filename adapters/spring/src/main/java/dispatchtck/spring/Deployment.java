package dispatchtck.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.SessionTrackingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets an application up in any container, through the Servlet API alone. */
final class Deployment implements ServletContainerInitializer {
  private final App app;

  /** Builds the dispatcher at once: a container would only log the JVM's refusal of a takeover. */
  Deployment(App app) {
    this.app = app;
    app.registry = Registry.withParent(app);
    app.dispatcher = dispatcher();
  }

  @Override
  public void onStartup(Set<Class<?>> classes, ServletContext context) {
    context.setSessionTrackingModes(EnumSet.of(SessionTrackingMode.COOKIE));
    addFilter(context, "dispatch-tck-current-request", new CurrentRequest(app), EnumSet.allOf(DispatcherType.class));
    for (Spec spec : app.definition.specs("filters")) {
      addFilter(context, spec.name(), new ScriptedFilter(app, spec), dispatchesOf(spec));
    }
    for (Spec spec : app.definition.specs("servlets")) {
      context.addServlet(spec.name(), PlainServlet.of(app, spec)).addMapping(spec.text("path"));
    }
    Listeners.registerWithContainer(app, context);

    ServletRegistration.Dynamic registration =
        context.addServlet(app.settings.text("dispatcherName", "dispatcher"), app.dispatcher);
    registration.addMapping(app.settings.has("dispatcherPath") ? app.settings.text("dispatcherPath") + "/*" : "/");
    registration.setAsyncSupported(true);
    Uploads.containerConfiguration(app).ifPresent(registration::setMultipartConfig);
  }

  private DispatcherServlet dispatcher() {
    DispatcherServlet dispatcher = app.definition.specs("takeovers").stream().findFirst()
        .map(spec -> (DispatcherServlet) GeneratedClass.servlet(DispatcherServlet.class, spec.texts("methods"))
            .instantiate(PlainServlet.methodBody(app, spec)))
        .orElseGet(DispatcherServlet::new);
    dispatcher.setApplicationContext(app.registry);

    Spec settings = app.settings;
    settings.ifFlag("dispatchOptionsRequest", dispatcher::setDispatchOptionsRequest);
    settings.ifFlag("dispatchTraceRequest", dispatcher::setDispatchTraceRequest);
    settings.ifFlag("cleanupAfterInclude", dispatcher::setCleanupAfterInclude);
    settings.ifFlag("threadContextInheritable", dispatcher::setThreadContextInheritable);
    settings.ifFlag("publishEvents", dispatcher::setPublishEvents);
    settings.ifFlag("enableLoggingRequestDetails", dispatcher::setEnableLoggingRequestDetails);
    settings.ifFlag("detectAllHandlerMappings", dispatcher::setDetectAllHandlerMappings);
    settings.ifFlag("detectAllHandlerAdapters", dispatcher::setDetectAllHandlerAdapters);
    settings.ifFlag("detectAllHandlerExceptionResolvers", dispatcher::setDetectAllHandlerExceptionResolvers);
    settings.ifFlag("detectAllViewResolvers", dispatcher::setDetectAllViewResolvers);
    RemovedIn7.configure(dispatcher, settings);
    return dispatcher;
  }

  private static EnumSet<DispatcherType> dispatchesOf(Spec filter) {
    List<String> names = filter.has("dispatches") ? filter.texts("dispatches") : List.of("request");
    return EnumSet.copyOf(names.stream().map(name -> DispatcherType.valueOf(name.toUpperCase(Locale.ROOT))).toList());
  }

  private static void addFilter(
      ServletContext context, String name, Filter filter, EnumSet<DispatcherType> dispatches) {
    FilterRegistration.Dynamic registration = context.addFilter(name, filter);
    registration.setAsyncSupported(true);
    registration.addMappingForUrlPatterns(dispatches, true, "/*");
  }
}
