package dispatchtck.spring.setups;

import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.pipeline.Registries;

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

  /** Builds the dispatcher at once: a container would only log the JVM's refusal of a takeover. */
  @Override
  public int start(App app) throws Exception {
    app.dispatcher = Configuration.apply(app, Dispatchers.create(app));
    Registries.supply(app);
    return host.deploy(Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      Filters.trackCurrentRequest(app, context);
      Configuration.apply(app, context);
      Dispatchers.register(app, context);
    })));
  }

  @Override
  public void stop(String contextPath) {
    host.undeploy(contextPath);
  }
}
