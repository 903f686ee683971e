package dispatchtck.servlet;

import dispatchtck.helper.Application;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.catalina.Globals;
import org.apache.catalina.startup.ExpandWar;

/** Makes the deployments of one framework, each in a folder that is deleted with it. */
final class Deployments {
  final InetAddress address;

  private final Class<?> framework;
  private final List<String> sharedPackages;
  private final Path folder = Files.createTempDirectory("dispatch-tck-servlet");

  Deployments(Class<?> framework, List<String> sharedPackages, InetAddress address) throws IOException {
    this.framework = framework;
    this.sharedPackages = sharedPackages;
    this.address = address;
    // Otherwise every Tomcat takes the folder of the first for its home.
    System.setProperty(Globals.CATALINA_HOME_PROP, folder.toString());
    Runtime.getRuntime().addShutdownHook(new Thread(() -> ExpandWar.delete(folder.toFile(), false)));
  }

  Deployment prepare(Application application) throws IOException {
    return new Deployment(application, Files.createTempDirectory(folder, "application"), sharedPackages);
  }

  /** Gives the port. */
  int start(Deployment deployment, String contextPath) throws Exception {
    return deployment.start(framework, contextPath, address);
  }
}
