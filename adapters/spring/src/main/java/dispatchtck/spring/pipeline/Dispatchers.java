package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Refusal;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.ScriptedServlet;
import dispatchtck.spring.contracts.StartupFailure;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** The DispatcherServlet itself: its class, its name and path, when it starts, and the methods that it dispatches. */
public final class Dispatchers implements Concept {
  /** Public, as its generated subclasses are in another package. */
  @SuppressWarnings("serial")
  public static class Hooked extends DispatcherServlet {
    private UnaryOperator<ApplicationContext> hook;

    @Override
    protected void initStrategies(ApplicationContext context) {
      super.initStrategies(hook.apply(context));
    }
  }

  @Override
  public void define(Translation translation) {
    translation.onContainers().with(Definition.TAKEOVERS, Definition.SET_UP_HOOKS, Definition.SetUpHook.PARENT_ONLY);
    translation.property(Settings.LOAD_ON_STARTUP, "spring.mvc.servlet.load-on-startup", Dispatchers::startOrder)
        .onContainers().setting(Settings.LOAD_ON_STARTUP, ServletRegistration.Dynamic.class,
            (registration, early) -> registration.setLoadOnStartup(startOrder(early)));
    translation.configure(Deployment.class, (app, deployment) -> {
      if (!app.settings.loadOnStartup().orElse(true)) {
        deployment.startedOnDemand.add(nameOf(app));
      }
    });
    translation.provide(StartupFailure.Reader.class, Dispatchers::sealedMethod);
    translation.property(Settings.DISPATCHER_PATH, "spring.mvc.servlet.path")
        .onContainers().with(Settings.DISPATCHER_NAME, Settings.DISPATCHER_PATH);
    translation.property(Settings.DISPATCH_OPTIONS_REQUEST, "spring.mvc.dispatch-options-request").onMvc()
        .setting(Settings.DISPATCH_OPTIONS_REQUEST, DispatcherServlet.class,
            DispatcherServlet::setDispatchOptionsRequest);
    translation.property(Settings.DISPATCH_TRACE_REQUEST, "spring.mvc.dispatch-trace-request").onMvc()
        .setting(Settings.DISPATCH_TRACE_REQUEST, DispatcherServlet.class, DispatcherServlet::setDispatchTraceRequest);
  }

  private static int startOrder(boolean early) {
    return early ? 1 : -1;
  }

  public static boolean isSubclassed(App app) {
    return !app.definition.takeovers().isEmpty() || !app.definition.setUpHooks().isEmpty();
  }

  public static DispatcherServlet create(App app) {
    return app.definition.setUpHooks().stream().findFirst().<DispatcherServlet>map(hook -> hooked(app, hook))
        .orElseGet(() -> takenOver(app, DispatcherServlet.class).orElseGet(DispatcherServlet::new));
  }

  private static <T extends DispatcherServlet> Optional<T> takenOver(App app, Class<T> parent) {
    return app.definition.takeovers().stream().findFirst()
        .map(takeover -> ScriptedServlet.extending(parent, app, takeover, takeover.methods()));
  }

  private static Hooked hooked(App app, Definition.SetUpHook spec) {
    Hooked dispatcher = takenOver(app, Hooked.class).orElseGet(Hooked::new);
    dispatcher.hook = context -> {
      Call.during(app, spec).record("setUp");
      return spec.parentOnly() ? context.getParent() : context;
    };
    return dispatcher;
  }

  public static String nameOf(App app) {
    return app.settings.dispatcherName().orElse(app.vocabulary.inBoot ? "dispatcherServlet" : "dispatcher");
  }

  public static ServletRegistration.Dynamic register(App app, ServletContext context) {
    ServletRegistration.Dynamic registration = context.addServlet(nameOf(app), app.dispatcher);
    registration.addMapping(app.settings.dispatcherPath().map(path -> path + "/*").orElse("/"));
    registration.setAsyncSupported(true);
    return Configuration.apply(app, registration);
  }

  private static Optional<Refusal> sealedMethod(StartupFailure failure) {
    if (!(failure.root() instanceof LinkageError && failure.message().contains("overrides final method"))) {
      return Optional.empty();
    }
    List<String> takeovers = failure.app().definition.takeovers().stream().map(Definition.Takeover::name).toList();
    return Optional.of(new Refusal("sealed-method", failure.message(), takeovers));
  }
}
