package dispatchtck.spring.pipeline;

import dispatchtck.helper.Refusal;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.ScriptedServlet;
import dispatchtck.spring.contracts.StartupFailure;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.List;
import java.util.Optional;
import org.springframework.web.servlet.DispatcherServlet;

/** The DispatcherServlet itself: its class, its name and path, and the methods that it dispatches. */
public final class Dispatchers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.declare("takeovers");
    translation.provide(StartupFailure.Reader.class, Dispatchers::sealedMethod);
    translation.under("settings").with("dispatcherName", "dispatcherPath");
    translation.flagSetting(
        "dispatchOptionsRequest", DispatcherServlet.class, DispatcherServlet::setDispatchOptionsRequest);
    translation.flagSetting(
        "dispatchTraceRequest", DispatcherServlet.class, DispatcherServlet::setDispatchTraceRequest);
  }

  public static DispatcherServlet create(App app) {
    return app.definition.specs("takeovers").stream().findFirst()
        .map(takeover -> ScriptedServlet.extending(DispatcherServlet.class, app, takeover))
        .orElseGet(DispatcherServlet::new);
  }

  public static void register(App app, ServletContext context) {
    ServletRegistration.Dynamic registration =
        context.addServlet(app.settings.text("dispatcherName", "dispatcher"), app.dispatcher);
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
