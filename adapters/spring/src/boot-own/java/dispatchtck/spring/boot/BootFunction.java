package dispatchtck.spring.boot;

import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.FunctionHost.Handler;
import dispatchtck.spring.contracts.FunctionHost.Request;
import dispatchtck.spring.contracts.FunctionHost.Response;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.setups.Declined;
import dispatchtck.spring.setups.FunctionServer;
import dispatchtck.spring.setups.Setup;
import jakarta.servlet.ServletException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.ErrorPage;
import org.springframework.boot.web.server.ErrorPageRegistrar;
import org.springframework.boot.web.server.ErrorPageRegistry;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.server.ServletWebServerFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring Boot, started by a function host and on that host's web server. */
public final class BootFunction implements Setup {
  private record ErrorPages(Deployment deployment) implements ErrorPageRegistrar {
    @Override
    public void registerErrorPages(ErrorPageRegistry registry) {
      deployment.errorPages.forEach(page -> registry.addErrorPages(
          page.status() == 0 ? new ErrorPage(page.path()) : new ErrorPage(statusOf(page), page.path())));
    }

    private static HttpStatus statusOf(Deployment.ErrorPage page) {
      return Optional.ofNullable(HttpStatus.resolve(page.status()))
          .orElseThrow(() -> new Inexpressible("Boot can't register an error page for " + page.status() + ", a status with no name."));
    }
  }

  /** What it writes is labelled as the application's. */
  private record Labelled(String id, Handler handler) implements Handler {
    @Override
    public Response handle(Request request) throws Exception {
      LabelledOutput.begin(id);
      return handler.handle(request);
    }

    @Override
    public void stop() throws Exception {
      handler.stop();
    }
  }

  private final FunctionHost.Boot host;
  private final String address;
  private final ServletApplications applications;

  public BootFunction(FunctionHost.Boot host, Additions additions, String address) {
    this.host = host;
    this.address = address;
    // A host's web server may listen too, and then only this process has any business with it.
    applications = new ServletApplications(additions, "127.0.0.1", 0);
    LabelledOutput.install(() -> null);
  }

  @Override
  public Stack stack() {
    return Stack.BOOT;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return host.identity(Applications.versionWith(springVersion));
  }

  @Override
  public Declined declined() {
    return Declined.byFunction(host);
  }

  @Override
  public synchronized int start(App app) throws Exception {
    LabelledOutput.begin(app.id());
    try {
      Handler handler = new HostedRun.Expected(application -> adopt(application, app))
          .during(() -> host.start(ServletApplications.MAIN, app.contextPath()));
      BootContext context = contextOf(app).get();
      app.dispatcher = context.getBean("dispatcherServlet", DispatcherServlet.class);
      return FunctionServer.serve(app, handler == null ? null : new Labelled(app.id(), handler), address);
    } finally {
      LabelledOutput.end();
    }
  }

  private static AtomicReference<BootContext> contextOf(App app) {
    return app.state(BootFunction.class, AtomicReference::new);
  }

  private void adopt(SpringApplication application, App app) {
    Deployment deployment = ServletApplications.deploymentOf(app);
    ConfigurableEnvironment environment = applications.adopt(application, app,
        (factory, initializers) -> mount(factory, initializers, deployment, contextOf(app).get()));
    // Apart from the definition's properties, by which applications that are alike are known.
    environment.getPropertySources().addFirst(new MapPropertySource("context path", Map.of("server.servlet.context-path", app.contextPath())));
    application.addInitializers((BootContext context) -> {
      contextOf(app).set(context);
      app.onClose(context::close);
      new Beans(context).add("definition's error pages", new ErrorPages(deployment));
      if (!deployment.startedOnDemand.contains(Dispatchers.nameOf(app))) {
        ServletApplications.changeRegistration(context, registration -> registration.setLoadOnStartup(1));
      }
    });
  }

  /** The definition's filters and servlets come after Boot's, as they do on Tomcat. */
  private static WebServer mount(ServletWebServerFactory factory, ServletContextInitializer[] initializers, Deployment deployment,
      BootContext context) throws ServletException {
    AtomicBoolean isFilled = new AtomicBoolean();
    ServletContextInitializer filling = servletContext -> {
      if (!isFilled.getAndSet(true)) {
        deployment.initializer.onStartup(null, servletContext);
      }
    };
    WebServer server = factory.getWebServer(Stream.concat(Stream.of(initializers), Stream.of(filling)).toArray(ServletContextInitializer[]::new));
    // Spring Cloud Function's factory runs none of those, and hands the context a ServletContext that it has filled itself.
    if (context.getServletContext() != null) {
      filling.onStartup(context.getServletContext());
    }
    return server;
  }

  @Override
  public void stop(String contextPath) {
    // All of it ends as the application is closed.
  }
}
