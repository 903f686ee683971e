package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.hosts.InFlightValve;
import dispatchtck.spring.hosts.TomcatContexts;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.util.FileSystemUtils;

/** A Tomcat for one application alone, which Boot makes, starts and stops as it does for any other. */
final class OwnTomcat {
  private OwnTomcat() {}

  static WebServer create(App app, Path within, TomcatServletWebServerFactory factory,
      ServletContextInitializer[] initializers, Deployment deployment) throws IOException {
    Path base = Files.createTempDirectory(within, "own");
    app.onClose(() -> FileSystemUtils.deleteRecursively(base.toFile()));
    factory.setBaseDirectory(base.toFile());
    factory.setDocumentRoot(Files.createDirectory(base.resolve("root")).toFile());
    factory.setPort(0);
    factory.setContextPath(deployment.contextPath);
    factory.addConnectorCustomizers(connector -> connector.setAllowTrace(deployment.allowsTrace));
    factory.addEngineValves(new InFlightValve(Map.of(deployment.contextPath, deployment.trace)));
    factory.addContextCustomizers(context -> TomcatContexts.fill(context, deployment));
    return factory.getWebServer(initializers);
  }

  /** Gives the application's port. */
  static int startServlets(TomcatWebServer server, Deployment deployment) throws ServletException {
    TomcatContexts.startServlets(server.getTomcat(), deployment);
    return server.getPort();
  }
}
