package dispatchtck.spring;

import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;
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
final class EmbeddedContainer implements Container {
  static {
    // Nobody manages this Tomcat, and each context would register MBeans of its own.
    org.apache.tomcat.util.modeler.Registry.disableRegistry();
  }

  private final Tomcat tomcat = new Tomcat();
  private final Map<String, App> appsByPath = new ConcurrentHashMap<>();
  private final Connector usual;
  /** Whether TRACE is allowed is a property of the connector, so that setting takes a second port. */
  private final Connector allowingTrace;

  EmbeddedContainer(String host, int port) throws IOException {
    Path base = Files.createTempDirectory("dispatch-tck-tomcat");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(base.toFile())));
    tomcat.setBaseDir(base.toString());
    allowingTrace = connector(host, 0, true);
    usual = connector(host, port, false);
    tomcat.getHost().setAutoDeploy(false);
    tomcat.getEngine().getPipeline().addValve(new InFlightValve());
  }

  private Connector connector(String host, int port, boolean allowTrace) {
    Connector connector = new Connector(new PunctualProtocol());
    connector.setPort(port);
    connector.setProperty("address", host);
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
  public int deploy(App app, ServletContainerInitializer initializer) throws ServletException {
    StandardContext context = new StandardContext();
    context.setName(app.contextPath());
    context.setPath(app.contextPath());
    context.addLifecycleListener(new Tomcat.FixContextListener());
    context.addServletContainerInitializer(initializer, null);
    skipWorkForLongLivedApplications(context);
    for (Spec spec : app.definition.specs("errorPages")) {
      ErrorPage page = new ErrorPage();
      page.setLocation(spec.text("path"));
      page.setErrorCode(spec.integer("status", 0));
      context.addErrorPage(page);
    }
    appsByPath.put(app.contextPath(), app);
    tomcat.getHost().addChild(context);
    // Load-on-startup only logs a failure, and a refusal has to reach the kit.
    for (var child : context.findChildren()) {
      Wrapper servlet = (Wrapper) child;
      servlet.deallocate(servlet.allocate());
    }
    return (app.settings.flag("allowTrace") ? allowingTrace : usual).getLocalPort();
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
  public void undeploy(App app) {
    appsByPath.remove(app.contextPath());
    if (tomcat.getHost().findChild(app.contextPath()) instanceof StandardContext context) {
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
      App app = request.getContext() == null ? null : appsByPath.get(request.getContext().getPath());
      if (app != null && request.getNote(NOTE) == null) {
        request.setNote(NOTE, app.trace);
        app.trace.workStarted();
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
