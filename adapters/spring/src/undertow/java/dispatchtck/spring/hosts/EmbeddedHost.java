package dispatchtck.spring.hosts;

import dispatchtck.helper.Trace;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import io.undertow.Undertow;
import io.undertow.Version;
import io.undertow.server.HttpHandler;
import io.undertow.server.handlers.PathHandler;
import io.undertow.servlet.Servlets;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.api.DeploymentManager;
import io.undertow.servlet.api.ErrorPage;
import io.undertow.servlet.api.ServletContainer;
import io.undertow.servlet.api.ServletContainerInitializerInfo;
import io.undertow.servlet.api.ThreadSetupHandler;
import io.undertow.servlet.util.ImmediateInstanceFactory;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletException;
import java.util.Set;
import java.util.concurrent.Executor;

/** Embedded Undertow, with a fresh deployment for each application. */
public final class EmbeddedHost implements Host {
  private final ServletContainer container = Servlets.newContainer();
  private final PathHandler contexts = new PathHandler();
  private final String address;
  private final int port;
  private Executor workers;

  public EmbeddedHost(String address, int port) {
    this.address = address;
    this.port = port;
  }

  @Override
  public Identity identity(String springVersion) {
    return new Identity("spring-undertow", springVersion + "+undertow-" + Version.getVersionString());
  }

  @Override
  public void serve(Servlet protocol) throws ServletException {
    DeploymentInfo info = describe("/_tck", (classes, context) -> context.addServlet("protocol", protocol).addMapping("/*"));
    contexts.addPrefixPath("/_tck", deployed(info).start());
    Undertow server = Undertow.builder().addHttpListener(port, address).setHandler(contexts).build();
    server.start();
    workers = server.getWorker();
  }

  @Override
  public int deploy(Deployment deployment) throws ServletException {
    DeploymentInfo info = describe(deployment.contextPath, deployment.initializer);
    for (Deployment.ErrorPage page : deployment.errorPages) {
      info.addErrorPage(page.status() == 0 ? new ErrorPage(page.path()) : new ErrorPage(page.path(), page.status()));
    }
    info.addThreadSetupAction(new Working(deployment.trace)).setAsyncExecutor(countingWaits(deployment.trace));
    DeploymentManager manager = deployed(info);
    HttpHandler handler = manager.start();
    for (var servlet : manager.getDeployment().getServlets().getServletHandlers().entrySet()) {
      if (!deployment.startedOnDemand.contains(servlet.getKey())) {
        servlet.getValue().getManagedServlet().forceInit();
      }
    }
    contexts.addPrefixPath(deployment.contextPath, untilComplete(deployment.trace, handler));
    return port;
  }

  private static DeploymentInfo describe(String contextPath, ServletContainerInitializer initializer) {
    return Servlets.deployment().setDeploymentName(contextPath).setContextPath(contextPath)
        .setClassLoader(Host.class.getClassLoader())
        .addServletContainerInitializer(new ServletContainerInitializerInfo(
            initializer.getClass(), new ImmediateInstanceFactory<>(initializer), Set.of()));
  }

  private DeploymentManager deployed(DeploymentInfo info) {
    DeploymentManager manager = container.addDeployment(info);
    manager.deploy();
    return manager;
  }

  @Override
  public void undeploy(String contextPath) {
    contexts.removePrefixPath(contextPath);
    DeploymentManager manager = container.getDeployment(contextPath);
    if (manager != null) {
      DeploymentInfo info = manager.getDeployment().getDeploymentInfo();
      Unchecked.call(() -> {
        manager.stop();
        return null;
      });
      manager.undeploy();
      container.removeDeployment(info);
    }
  }

  /** Covers the time between two dispatches. */
  private static HttpHandler untilComplete(Trace trace, HttpHandler handler) {
    return exchange -> {
      trace.workStarted();
      exchange.addExchangeCompleteListener((complete, next) -> {
        next.proceed();
        trace.workEnded();
      });
      handler.handleRequest(exchange);
    };
  }

  /** A failed write completes the exchange, while the async dispatch and the last callbacks still wait for a thread. */
  private Executor countingWaits(Trace trace) {
    return task -> {
      trace.workStarted();
      workers.execute(() -> {
        try {
          task.run();
        } finally {
          trace.workEnded();
        }
      });
    };
  }

  /** An exchange is complete with its last byte, and the dispatch that wrote that may still run. */
  private record Working(Trace trace) implements ThreadSetupHandler {
    @Override
    public <T, C> Action<T, C> create(Action<T, C> action) {
      return (exchange, context) -> {
        trace.workStarted();
        try {
          return action.call(exchange, context);
        } finally {
          trace.workEnded();
        }
      };
    }
  }
}
