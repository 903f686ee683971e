package dispatchtck.spring.hosts;

import dispatchtck.helper.Trace;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.AccessLog;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.springframework.util.FileSystemUtils;

/** Embedded Tomcat, with a fresh context for each application. */
public final class EmbeddedHost implements Host {
  static {
    // Nobody manages this Tomcat, and each context would register MBeans of its own.
    org.apache.tomcat.util.modeler.Registry.disableRegistry();
  }

  private final Tomcat tomcat = new Tomcat();
  private final Map<String, Trace> tracesByPath = new ConcurrentHashMap<>();
  private final Connector usual;
  /** Whether TRACE is allowed is a property of the connector, so that setting takes a second port. */
  private final Connector allowingTrace;

  public EmbeddedHost(String address, int port) throws IOException {
    Path base = Files.createTempDirectory("dispatch-tck-tomcat");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(base.toFile())));
    tomcat.setBaseDir(base.toString());
    allowingTrace = connector(address, 0, true);
    usual = connector(address, port, false);
    tomcat.getHost().setAutoDeploy(false);
    tomcat.getEngine().getPipeline().addValve(new InFlightValve());
  }

  private Connector connector(String address, int port, boolean allowTrace) {
    Connector connector = new Connector(new PunctualProtocol());
    connector.setPort(port);
    connector.setProperty("address", address);
    connector.setAllowTrace(allowTrace);
    connector.setThrowOnFailure(true);
    tomcat.getService().addConnector(connector);
    return connector;
  }

  @Override
  public Identity identity(String springVersion) {
    return new Identity("spring", springVersion);
  }

  @Override
  public void serve(Servlet protocol) throws LifecycleException {
    Tomcat.addServlet(tomcat.addContext("/_tck", null), "protocol", protocol).addMapping("/*");
    tomcat.start();
    tomcat.getServer().await();
  }

  @Override
  public int deploy(Deployment deployment) throws ServletException {
    StandardContext context = new StandardContext();
    context.setName(deployment.contextPath);
    context.setPath(deployment.contextPath);
    context.addLifecycleListener(new Tomcat.FixContextListener());
    context.addServletContainerInitializer(deployment.initializer, null);
    skipWorkForLongLivedApplications(context);
    for (Deployment.ErrorPage wanted : deployment.errorPages) {
      ErrorPage page = new ErrorPage();
      page.setLocation(wanted.path());
      page.setErrorCode(wanted.status());
      context.addErrorPage(page);
    }
    tracesByPath.put(deployment.contextPath, deployment.trace);
    tomcat.getHost().addChild(context);
    // Load-on-startup only logs a failure, and a refusal has to reach the kit.
    for (var child : context.findChildren()) {
      if (child instanceof Wrapper servlet && !deployment.startedOnDemand.contains(servlet.getName())) {
        servlet.deallocate(servlet.allocate());
      }
    }
    return (deployment.allowsTrace ? allowingTrace : usual).getLocalPort();
  }

  private static void skipWorkForLongLivedApplications(StandardContext context) {
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    context.setSkipMemoryLeakChecksOnJvmShutdown(true);
    context.setUnloadDelay(100);
    StandardManager sessions = new StandardManager();
    sessions.setPathname(null);
    context.setManager(sessions);
  }

  @Override
  public void undeploy(String contextPath) {
    tracesByPath.remove(contextPath);
    if (tomcat.getHost().findChild(contextPath) instanceof StandardContext context) {
      String work = context.getWorkPath();
      tomcat.getHost().removeChild(context);
      FileSystemUtils.deleteRecursively(work == null ? null : new File(work));
    }
  }

  /** Request listeners can fire early, twice or never. The access log is told once, and last. */
  private final class InFlightValve extends ValveBase implements AccessLog {
    private static final String NOTE = "dispatch-tck.trace";

    InFlightValve() {
      super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
      Trace trace = request.getContext() == null ? null : tracesByPath.get(request.getContext().getPath());
      if (trace != null && request.getNote(NOTE) == null) {
        request.setNote(NOTE, trace);
        trace.workStarted();
      }
      getNext().invoke(request, response);
    }

    @Override
    public void log(Request request, Response response, long time) {
      if (request.getNote(NOTE) instanceof Trace trace) {
        request.removeNote(NOTE);
        trace.workEnded();
      }
    }

    @Override
    public void setRequestAttributesEnabled(boolean enabled) {
      // Nothing is logged, so there is nothing to configure.
    }

    @Override
    public boolean getRequestAttributesEnabled() {
      return false;
    }
  }
}
