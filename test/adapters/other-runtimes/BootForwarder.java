import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import org.springframework.boot.SpringApplication;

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
    int port = SpringApplication.run(application).getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    return new Forwarding(port, () -> {});
  }
}
