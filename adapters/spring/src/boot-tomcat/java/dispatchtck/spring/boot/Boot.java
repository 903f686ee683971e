package dispatchtck.spring.boot;

import dispatchtck.helper.Application;
import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.setups.Setup;
import dispatchtck.spring.setups.SpringAdapter;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring Boot with its own auto-configuration. A definition joins it as beans, configurers and properties. */
public final class Boot implements Setup {
  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  // Boot scans it at each start, so it is one with nothing in it.
  @AutoConfigurationPackage(basePackages = "dispatchtck.application")
  @Import(RememberedAutoConfiguration.class)
  static class Remembering {}

  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  static class Usual {}

  private final Applications applications;
  private final Additions additions;
  private final TeamProperties teamProperties = new TeamProperties();
  private Servlet protocol;
  private BootTomcat tomcat;

  public Boot(Additions additions, String address, int port) {
    this.additions = additions;
    Map<String, Object> forced = new HashMap<>(Map.of("server.address", address, "server.port", port, "server.ssl.enabled", false,
        "spring.main.web-application-type", "servlet", "server.shutdown", "immediate"));
    // The place 0 is the class path's.
    for (int index = 0; index < additions.files().size(); index++) {
      forced.put("spring.config.location[" + (index + 1) + "]", additions.configLocations().get(index));
    }
    Stream<Class<?>> main = Stream.of(Alterations.ON ? Remembering.class : Usual.class);
    applications = new Applications(Stream.concat(main, additions.classes().stream()).toList(), forced,
        additions.bringCode() || !additions.files().isEmpty(), additions.bringCode());
  }

  /** Starts an application with nothing in it, to have the server made and the configuration tried, and then listens. */
  public void serve(SpringAdapter adapter) throws Exception {
    protocol = adapter.servlet();
    Application trial = new Application("trial", "{}");
    LabelledOutput.install();
    App app = adapter.appOf(trial);
    start(app);
    Facts.write((BootContext) app.dispatcher.getWebApplicationContext(), additions, teamProperties);
    stop(trial.contextPath());
    trial.close();
    tomcat.listen();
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
    LabelledOutput.begin(app.contextPath());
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
    Deployment deployment = Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      Filters.trackCurrentRequest(app, context);
      Configuration.apply(app, context);
    }));
    SpringApplication application = applications.create(app, SetAsideVariables.inNewEnvironment());
    application.addListeners(teamProperties);
    application.setApplicationContextFactory(type -> new BootContext(app, (factory, initializers) -> {
      if (tomcat == null) {
        tomcat = new BootTomcat(factory, protocol);
      }
      return Alterations.ON && !deployment.needsOwnServer ? tomcat.mount(factory, initializers, deployment)
          : OwnTomcat.create(app, tomcat.base, factory, initializers, deployment);
    }));
    application.addInitializers((BootContext context) -> register(app, context));
    BootContext context = (BootContext) application.run();
    app.onClose(context::close);
    app.dispatcher = context.getBean("dispatcherServlet", DispatcherServlet.class);
    return context.getWebServer() instanceof TomcatWebServer own
        ? OwnTomcat.startServlets(own, deployment) : tomcat.shared.startServlets(deployment);
  }

  private static void register(App app, BootContext context) {
    MvcBeans.register(app, context);
    if (Dispatchers.isSubclassed(app)) {
      new Beans(context).add("dispatcherServlet", app.own("dispatcherServlet", Dispatchers.create(app)));
    }
    context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof DispatcherServletRegistrationBean registration) {
          registration.setName(Dispatchers.nameOf(app));
        }
        return bean;
      }
    });
  }

  @Override
  public void stop(String contextPath) {
    LabelledOutput.begin(contextPath);
    tomcat.shared.undeploy(contextPath);
  }
}
