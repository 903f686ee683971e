package dispatchtck.spring.hosts;

import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.springframework.util.FileSystemUtils;

/** Embedded Tomcat. */
public final class EmbeddedHost implements Host {
  static {
    if (Alterations.ON) {
      // Nobody manages this Tomcat, and each context would register MBeans of its own.
      org.apache.tomcat.util.modeler.Registry.disableRegistry();
    }
  }

  private final Tomcat tomcat = new Tomcat();
  private final SharedTomcat shared;

  public EmbeddedHost(String address, int port) throws IOException {
    Path base = Files.createTempDirectory("dispatch-tck-tomcat");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(base.toFile())));
    tomcat.setBaseDir(base.toString());
    Connector allowingTrace = connector(address, 0, true);
    shared = new SharedTomcat(tomcat, connector(address, port, false), allowingTrace);
  }

  private Connector connector(String address, int port, boolean allowTrace) {
    Connector connector = Alterations.ON ? new Connector(new PunctualProtocol()) : new Connector();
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
    shared.mount(context, deployment);
    return shared.startServlets(deployment);
  }

  @Override
  public void undeploy(String contextPath) {
    shared.undeploy(contextPath);
  }
}
