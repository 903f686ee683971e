package dispatchtck.spring.setups;

import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.pipeline.Registries;
import jakarta.servlet.ServletRegistration;

/** A DispatcherServlet with its built-in strategies, set up through the Servlet API alone. */
public record Bare(Host host) implements Setup {
  @Override
  public Stack stack() {
    return Stack.BARE;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return host.identity(springVersion);
  }

  @Override
  public Declined declined() {
    return Declined.by(host);
  }

  @Override
  public int start(App app) throws Exception {
    return host.deploy(deploymentOf(app, false));
  }

  /**
   * Builds the dispatcher at once: a container would only log the JVM's refusal of a takeover. A host that does not
   * initialise each servlet by itself needs the dispatcher to be marked for loading on start-up.
   */
  static Deployment deploymentOf(App app, boolean marksForLoading) {
    app.dispatcher = Configuration.apply(app, Dispatchers.create(app));
    Registries.supply(app);
    return Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      Filters.trackCurrentRequest(app, context);
      Configuration.apply(app, context);
      ServletRegistration.Dynamic registration = Dispatchers.register(app, context);
      if (marksForLoading && app.settings.loadOnStartup().isEmpty()) {
        registration.setLoadOnStartup(1);
      }
    }));
  }

  @Override
  public void stop(String contextPath) {
    host.undeploy(contextPath);
  }
}
