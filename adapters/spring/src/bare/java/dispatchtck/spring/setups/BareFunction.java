package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Registries;

/** The applications of {@link Bare}, on a function host. */
public record BareFunction(FunctionHost.Bare host, String address) implements Setup {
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
    return Declined.byFunction(host);
  }

  @Override
  public synchronized int start(App app) throws Exception {
    int port = FunctionServer.serve(app, host.start(Bare.deploymentOf(app, true)), address);
    Registries.throwIfOneFailed(app);
    return port;
  }

  @Override
  public void stop(String contextPath) {
    // All of it ends as the application is closed.
  }
}
