package dispatchtck.spring.pipeline;

import dispatchtck.helper.Refusal;
import dispatchtck.helper.Spec;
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
    translation.declare("takeovers");
    translation.declare("setUpHooks").with("parentOnly");
    translation.property("loadOnStartup", "spring.mvc.servlet.load-on-startup", Dispatchers::startOrder)
        .setting("loadOnStartup", ServletRegistration.Dynamic.class,
            (registration, settings) -> registration.setLoadOnStartup(startOrder(settings)));
    translation.configure(Deployment.class, (app, deployment) -> {
      if (app.settings.has("loadOnStartup") && !app.settings.flag("loadOnStartup")) {
        deployment.startedOnDemand.add(nameOf(app));
      }
    });
    translation.provide(StartupFailure.Reader.class, Dispatchers::sealedMethod);
    translation.property("dispatcherPath", "spring.mvc.servlet.path").under("settings")
        .with("dispatcherName", "dispatcherPath");
    translation.property("dispatchOptionsRequest", "spring.mvc.dispatch-options-request")
        .flagSetting("dispatchOptionsRequest", DispatcherServlet.class, DispatcherServlet::setDispatchOptionsRequest);
    translation.property("dispatchTraceRequest", "spring.mvc.dispatch-trace-request")
        .flagSetting("dispatchTraceRequest", DispatcherServlet.class, DispatcherServlet::setDispatchTraceRequest);
  }

  private static int startOrder(Spec settings) {
    return settings.flag("loadOnStartup") ? 1 : -1;
  }

  public static boolean isSubclassed(App app) {
    return app.definition.uses("takeovers") || app.definition.uses("setUpHooks");
  }

  public static DispatcherServlet create(App app) {
    return app.definition.specs("setUpHooks").stream().findFirst().<DispatcherServlet>map(hook -> hooked(app, hook))
        .orElseGet(() -> takenOver(app, DispatcherServlet.class).orElseGet(DispatcherServlet::new));
  }

  private static <T extends DispatcherServlet> Optional<T> takenOver(App app, Class<T> parent) {
    return app.definition.specs("takeovers").stream().findFirst()
        .map(takeover -> ScriptedServlet.extending(parent, app, takeover));
  }

  private static Hooked hooked(App app, Spec spec) {
    Hooked dispatcher = takenOver(app, Hooked.class).orElseGet(Hooked::new);
    dispatcher.hook = context -> {
      Call.during(app, spec).record("setUp");
      return spec.flag("parentOnly") ? context.getParent() : context;
    };
    return dispatcher;
  }

  public static String nameOf(App app) {
    return app.settings.text("dispatcherName", app.vocabulary.inBoot ? "dispatcherServlet" : "dispatcher");
  }

  public static void register(App app, ServletContext context) {
    ServletRegistration.Dynamic registration = context.addServlet(nameOf(app), app.dispatcher);
    registration.addMapping(app.settings.has("dispatcherPath") ? app.settings.text("dispatcherPath") + "/*" : "/");
    registration.setAsyncSupported(true);
    Configuration.apply(app, registration);
  }

  private static Optional<Refusal> sealedMethod(StartupFailure failure) {
    if (!(failure.root() instanceof LinkageError && failure.message().contains("overrides final method"))) {
      return Optional.empty();
    }
    List<String> takeovers = failure.app().definition.specs("takeovers").stream().map(Spec::name).toList();
    return Optional.of(new Refusal("sealed-method", failure.message(), takeovers));
  }
}
