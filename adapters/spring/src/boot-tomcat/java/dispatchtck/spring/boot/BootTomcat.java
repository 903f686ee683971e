package dispatchtck.spring.boot;

import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.hosts.PunctualProtocol;
import dispatchtck.spring.hosts.SharedTomcat;
import jakarta.servlet.Servlet;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The Tomcat that Boot makes for the first application, shared by all the others. Each of those gets its context from
 * its own factory, as Boot has configured that, and so lacks nothing but a server of its own.
 */
final class BootTomcat {
  private static final Method PREPARE_CONTEXT = factoryMethod("prepareContext", org.apache.catalina.Host.class, ServletContextInitializer[].class);
  private static final Method CUSTOMIZE_CONNECTOR = factoryMethod("customizeConnector", Connector.class);
  /** Boot would open every JAR at each start to find out. */
  private static final boolean HAS_RESOURCE_JARS = BootTomcat.class.getClassLoader().getResource("META-INF/resources") != null;

  private final TomcatWebServer server;
  final SharedTomcat shared;
  /** It is deleted when the process ends. */
  final Path base;
  /** Without one, Boot would serve the folders public and static of wherever the kit is run. */
  private final File emptyFolder;

  /** It does not listen yet. */
  BootTomcat(TomcatServletWebServerFactory factory, Servlet protocol) throws IOException {
    base = Files.createTempDirectory("dispatch-tck-tomcat");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(base.toFile())));
    emptyFolder = Files.createDirectory(base.resolve("root")).toFile();
    factory.setBaseDirectory(base.toFile());
    factory.setDocumentRoot(emptyFolder);
    List<Connector> connectors = new ArrayList<>();
    factory.setProtocol(PunctualProtocol.class.getName());
    factory.addConnectorCustomizers(connectors::add);
    factory.setContextPath("/_tck");
    server = (TomcatWebServer) factory.getWebServer(context -> context.addServlet("protocol", protocol).addMapping("/*"));
    Connector allowingTrace = new Connector(new PunctualProtocol());
    ReflectionUtils.invokeMethod(CUSTOMIZE_CONNECTOR, factory, allowingTrace);
    allowingTrace.setPort(0);
    allowingTrace.setAllowTrace(true);
    server.getTomcat().getService().addConnector(allowingTrace);
    shared = new SharedTomcat(server.getTomcat(), connectors.get(0), allowingTrace);
  }

  private static Method factoryMethod(String name, Class<?>... parameters) {
    Method method = ReflectionUtils.findMethod(TomcatServletWebServerFactory.class, name, parameters);
    ReflectionUtils.makeAccessible(method);
    return method;
  }

  void listen() {
    server.start();
  }

  /** The factory adds its context to a host before it configures it, which a running host would not wait for. */
  WebServer mount(TomcatServletWebServerFactory factory, ServletContextInitializer[] initializers, Deployment deployment) {
    StandardHost idle = new StandardHost();
    factory.setContextPath(deployment.contextPath);
    factory.setDocumentRoot(emptyFolder);
    ReflectionUtils.invokeMethod(PREPARE_CONTEXT, factory, idle, initializers);
    StandardContext context = (StandardContext) idle.findChildren()[0];
    if (!HAS_RESOURCE_JARS) {
      Stream.of(context.findLifecycleListeners()).filter(listener -> listener.getClass().getSimpleName().equals("StaticResourceConfigurer"))
          .forEach(context::removeLifecycleListener);
    }
    shared.mount(context, deployment);
    return new Borrowed(server.getPort());
  }

  private record Borrowed(int getPort) implements WebServer {
    @Override
    public void start() {
      // The shared server runs already.
    }

    @Override
    public void stop() {
      // It outlives the application.
    }
  }
}
