package dispatchtck.spring.hosts;

import dispatchtck.helper.Trace;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.Deployment;
import jakarta.security.auth.message.config.AuthConfigFactory;
import jakarta.security.auth.message.config.RegistrationListener;
import jakarta.servlet.ServletException;
import java.io.File;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.startup.Tomcat;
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
    tomcat.getEngine().getPipeline().addValve(new InFlightValve(tracesByPath));
  }

  /** Starts a context, but not its servlets. */
  public void mount(StandardContext context, Deployment deployment) {
    TomcatContexts.fill(context, deployment);
    if (Alterations.ON) {
      skipWorkForLongLivedApplications(context);
    }
    tracesByPath.put(deployment.contextPath, deployment.trace);
    tomcat.getHost().addChild(context);
  }

  /** Gives the application's port. */
  public int startServlets(Deployment deployment) throws ServletException {
    TomcatContexts.startServlets(tomcat, deployment);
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
}
