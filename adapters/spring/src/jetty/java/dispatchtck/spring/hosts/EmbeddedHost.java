package dispatchtck.spring.hosts;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Trace;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import jakarta.servlet.Servlet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.ee10.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Jetty;
import org.eclipse.jetty.util.component.LifeCycle;

/** Embedded Jetty, with a fresh context for each application. */
public final class EmbeddedHost implements Host {
  private final Server server = new Server();
  private final ServerConnector connector = new ServerConnector(server);
  private final ContextHandlerCollection contexts = new ContextHandlerCollection();
  private final Map<String, ServletContextHandler> deployed = new ConcurrentHashMap<>();

  public EmbeddedHost(String address, int port) {
    connector.setHost(address);
    connector.setPort(port);
    server.addConnector(connector);
    server.setHandler(contexts);
    // Contexts come and go while it runs, and their servlets block.
    server.setDynamic(true);
  }

  @Override
  public Identity identity(String springVersion) {
    return new Identity("spring-jetty", springVersion + "+jetty-" + Jetty.VERSION);
  }

  @Override
  public void serve(Servlet protocol) throws Exception {
    ServletContextHandler context = new ServletContextHandler("/_tck");
    context.addServlet(new ServletHolder(protocol), "/*");
    contexts.addHandler(context);
    server.start();
    server.join();
  }

  @Override
  public int deploy(Deployment deployment) throws Exception {
    if (!deployment.startedOnDemand.isEmpty()) {
      throw new Inexpressible("Jetty starts a servlet that it is handed as an object at once.");
    }
    ServletContextHandler context = new ServletContextHandler(deployment.contextPath, ServletContextHandler.SESSIONS);
    context.addServletContainerInitializer(deployment.initializer);
    ErrorPageErrorHandler errorPages = new ErrorPageErrorHandler();
    for (Deployment.ErrorPage page : deployment.errorPages) {
      if (page.status() != 0) {
        errorPages.addErrorPage(page.status(), page.path());
      } else {
        errorPages.addErrorPage(ErrorPageErrorHandler.GLOBAL_ERROR_PAGE, page.path());
      }
    }
    context.setErrorHandler(errorPages);
    context.insertHandler(new InFlight(deployment.trace));
    deployed.put(deployment.contextPath, context);
    context.setServer(server);
    // A servlet that was given as an instance is initialised here, and its failure is thrown.
    context.start();
    // Two changes to the collection at once would lose one of them.
    synchronized (contexts) {
      contexts.addHandler(context);
    }
    return connector.getLocalPort();
  }

  @Override
  public void undeploy(String contextPath) {
    ServletContextHandler context = deployed.remove(contextPath);
    if (context != null) {
      synchronized (contexts) {
        contexts.removeHandler(context);
      }
      LifeCycle.stop(context);
    }
  }

  /** A request is over when its exchange completes, which is after its last dispatch and its async listeners. */
  private static final class InFlight extends Handler.Wrapper {
    private final Trace trace;

    InFlight(Trace trace) {
      this.trace = trace;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
      trace.workStarted();
      Request.addCompletionListener(request, failure -> trace.workEnded());
      return super.handle(request, response, callback);
    }
  }
}
