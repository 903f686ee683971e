import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import org.apache.catalina.connector.Connector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.embedded.tomcat.TomcatConnectorCustomizer;

/** Has Boot start its own Tomcat for each application. */
public class BootForwarder implements FunctionHost.Boot {
  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("forwarder", springVersion);
  }

  @Override
  public boolean usesContextPath() {
    return true;
  }

  @Override
  public Handler start(Class<?> application, String contextPath) {
    var context = SpringApplication.run(new Class<?>[] {application, AllowingTrace.class}, new String[0]);
    return new Forwarding(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class), () -> {});
  }

  static class AllowingTrace implements TomcatConnectorCustomizer {
    @Override
    public void customize(Connector connector) {
      connector.setAllowTrace(true);
    }
  }
}
