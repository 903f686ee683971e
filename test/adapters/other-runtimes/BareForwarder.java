import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import java.nio.file.Files;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;

/** Gives each application a Tomcat of its own. */
public class BareForwarder implements FunctionHost.Bare {
  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("forwarder", springVersion);
  }

  @Override
  public boolean usesContextPath() {
    return true;
  }

  @Override
  public Handler start(Deployment deployment) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(Files.createTempDirectory("tomcat").toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setAllowTrace(true);
    Context context = tomcat.addContext(deployment.contextPath, null);
    context.addServletContainerInitializer(deployment.initializer, null);
    for (Deployment.ErrorPage wanted : deployment.errorPages) {
      ErrorPage page = new ErrorPage();
      page.setLocation(wanted.path());
      page.setErrorCode(wanted.status());
      context.addErrorPage(page);
    }
    tomcat.start();
    return new Forwarding(tomcat.getConnector().getLocalPort(), () -> Unchecked.call(() -> {
      tomcat.stop();
      tomcat.destroy();
      return null;
    }));
  }
}
