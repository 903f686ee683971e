package dispatchtck.spring.hosts;

import dispatchtck.spring.contracts.Deployment;
import jakarta.servlet.ServletException;
import org.apache.catalina.Context;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;

/** What a deployment asks of its context, in any Tomcat. */
public final class TomcatContexts {
  private TomcatContexts() {}

  /** Before the context starts. */
  public static void fill(Context context, Deployment deployment) {
    context.addServletContainerInitializer(deployment.initializer, null);
    for (Deployment.ErrorPage wanted : deployment.errorPages) {
      ErrorPage page = new ErrorPage();
      page.setLocation(wanted.path());
      page.setErrorCode(wanted.status());
      context.addErrorPage(page);
    }
  }

  /** Load-on-startup would only log a failure, and a refusal has to reach the kit. */
  public static void startServlets(Tomcat tomcat, Deployment deployment) throws ServletException {
    for (var child : tomcat.getHost().findChild(deployment.contextPath).findChildren()) {
      if (child instanceof Wrapper servlet && !deployment.startedOnDemand.contains(servlet.getName())) {
        servlet.deallocate(servlet.allocate());
      }
    }
  }
}
