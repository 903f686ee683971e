package dispatchtck.spring.hosts;

import dispatchtck.helper.Trace;
import dispatchtck.spring.contracts.Deployment;
import jakarta.security.auth.message.config.AuthConfigFactory;
import jakarta.security.auth.message.config.RegistrationListener;
import jakarta.servlet.ServletException;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.AccessLog;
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

/** One Tomcat for all applications, with a fresh context for each. */
public final class SharedTomcat {
  private final Tomcat tomcat;
  private final Map<String, Trace> tracesByPath = new ConcurrentHashMap<>();
  private final Connector usual;
  /** Whether TRACE is allowed is a property of the connector, so that setting takes a second port. */
  private final Connector allowingTrace;

  public SharedTomcat(Tomcat tomcat, Connector usual, Connector allowingTrace) {
    this.tomcat = tomcat;
    this.usual = usual;
    this.allowingTrace = allowingTrace;
    tomcat.getEngine().getPipeline().addValve(new InFlightValve());
  }

  /** Starts a context, but not its servlets. */
  public void mount(StandardContext context, Deployment deployment) {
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
  }

  /** Gives the application's port. Load-on-startup would only log a failure, and a refusal has to reach the kit. */
  public int startServlets(Deployment deployment) throws ServletException {
    for (var child : tomcat.getHost().findChild(deployment.contextPath).findChildren()) {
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

  public void undeploy(String contextPath) {
    tracesByPath.remove(contextPath);
    if (tomcat.getHost().findChild(contextPath) instanceof StandardContext context) {
      String work = context.getWorkPath();
      // It signs up with this static factory at its first request, and Tomcat never takes it off again.
      if (context.getAuthenticator() instanceof RegistrationListener authenticator) {
        AuthConfigFactory.getFactory().detachListener(authenticator, null, null);
      }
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
