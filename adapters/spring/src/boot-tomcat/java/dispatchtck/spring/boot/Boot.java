package dispatchtck.spring.boot;

import dispatchtck.helper.Application;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.setups.Setup;
import dispatchtck.spring.setups.SpringAdapter;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import org.apache.catalina.loader.WebappClassLoaderBase;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring Boot on its embedded Tomcat. */
public final class Boot implements Setup {
  private final ServletApplications applications;
  private final Additions additions;
  private Servlet protocol;
  private BootTomcat tomcat;

  public Boot(Additions additions, String address, int port) {
    this.additions = additions;
    applications = new ServletApplications(additions, address, port);
  }

  /** Starts an application with nothing in it, to have the server made and the configuration tried, and then listens. */
  public void serve(SpringAdapter adapter) throws Exception {
    protocol = adapter.servlet();
    Application trial = new Application("trial", "{}");
    LabelledOutput.install(Boot::idByClassLoader);
    App app = adapter.appOf(trial);
    start(app);
    Facts.write((BootContext) app.dispatcher.getWebApplicationContext(), additions, applications.teamProperties);
    stop(trial.contextPath());
    trial.close();
    tomcat.listen();
  }

  /** Tomcat gives a request's thread the application's class loader, and the threads that it starts inherit that. */
  private static String idByClassLoader() {
    return Thread.currentThread().getContextClassLoader() instanceof WebappClassLoaderBase loader
        ? loader.getContextName().replace("/", "") : null;
  }

  @Override
  public Stack stack() {
    return Stack.BOOT;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("spring", Applications.versionWith(springVersion));
  }

  @Override
  public int start(App app) throws ServletException {
    LabelledOutput.begin(app.id());
    // It is the last thing to run once the application has been stopped.
    app.onClose(LabelledOutput::end);
    try {
      return launch(app);
    } finally {
      LabelledOutput.end();
    }
  }

  private int launch(App app) throws ServletException {
    // In place of that of /_tck, which only passes each question on, slowly. Tomcat puts it back.
    Thread.currentThread().setContextClassLoader(Boot.class.getClassLoader());
    Deployment deployment = ServletApplications.deploymentOf(app);
    SpringApplication application = new SpringApplication(ServletApplications.MAIN);
    applications.adopt(application, app, (anyFactory, initializers) -> {
      if (!(anyFactory instanceof TomcatServletWebServerFactory factory)) {
        throw new IllegalStateException("The configuration has another web server than Tomcat.");
      }
      if (tomcat == null) {
        tomcat = new BootTomcat(factory, protocol);
      }
      return Alterations.ON && !deployment.needsOwnServer ? tomcat.mount(factory, initializers, deployment)
          : OwnTomcat.create(app, tomcat.base, factory, initializers, deployment);
    });
    BootContext context = (BootContext) application.run();
    app.onClose(context::close);
    app.dispatcher = context.getBean("dispatcherServlet", DispatcherServlet.class);
    return context.getWebServer() instanceof TomcatWebServer own
        ? OwnTomcat.startServlets(own, deployment) : tomcat.shared.startServlets(deployment);
  }

  @Override
  public void stop(String contextPath) {
    LabelledOutput.begin(contextPath.substring(1));
    tomcat.shared.undeploy(contextPath);
  }
}
