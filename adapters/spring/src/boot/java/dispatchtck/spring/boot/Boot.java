package dispatchtck.spring.boot;

import dispatchtck.helper.Application;
import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.ProtocolServlet;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.Dispatchers;
import dispatchtck.spring.pipeline.Registries;
import dispatchtck.spring.setups.Setup;
import dispatchtck.spring.setups.SpringAdapter;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.servlet.DispatcherServlet;

/** Spring Boot with its own auto-configuration. A definition joins it as beans, configurers and properties. */
public final class Boot implements Setup {
  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  @AutoConfigurationPackage
  @Import(RememberedAutoConfiguration.class)
  static class Empty {}

  private final Additions additions;
  private final Map<String, Object> fixed = new HashMap<>();
  private Servlet protocol;
  private BootTomcat tomcat;

  public Boot(Additions additions, String address, int port) {
    this.additions = additions;
    // The adapter reads Spring's log itself.
    System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
    fixed.putAll(Map.of("server.address", address, "server.port", port, "server.ssl.enabled", false,
        "management.server.port", -1, "spring.main.web-application-type", "servlet", "spring.main.banner-mode", "off",
        "spring.main.log-startup-info", false, "spring.main.register-shutdown-hook", false));
    // Not Boot's usual places, among which is the folder in which the kit happens to run.
    fixed.put("spring.config.location[0]", "optional:classpath:/;optional:classpath:/config/");
    for (int index = 0; index < additions.files().size(); index++) {
      fixed.put("spring.config.location[" + (index + 1) + "]", "file:" + additions.files().get(index));
    }
  }

  /** Starts an application with nothing in it, to have the server made and the configuration tried, and then listens. */
  public void serve(SpringAdapter adapter) throws Exception {
    protocol = new ProtocolServlet(adapter);
    Application trial = new Application("trial", "{}");
    start(adapter.appOf(trial));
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
    return new Host.Identity("spring", springVersion + "+boot-" + SpringBootVersion.getVersion());
  }

  @Override
  public int start(App app) throws ServletException {
    // In place of that of /_tck, which only passes each question on, slowly. Tomcat puts it back.
    Thread.currentThread().setContextClassLoader(Boot.class.getClassLoader());
    Deployment deployment = Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      Filters.trackCurrentRequest(app, context);
      Configuration.apply(app, context);
    }));
    SpringApplication application =
        new SpringApplication(Stream.concat(Stream.of(Empty.class), additions.classes().stream()).toArray(Class[]::new));
    SharedCaches.useIn(application);
    Map<String, Object> properties = new HashMap<>(fixed);
    app.vocabulary.all(BootProperties.class).forEach(source -> source.put(app, properties));
    application.setEnvironment(environmentOf(properties));
    if (!additions.bringCode()) {
      application.addInitializers((BootContext context) -> RememberedDefinitions.useIn(context, properties));
    }
    application.setApplicationContextFactory(type -> new BootContext(app, (factory, initializers) -> {
      if (tomcat == null) {
        tomcat = new BootTomcat(factory, protocol);
      }
      return tomcat.mount(factory, initializers, deployment);
    }));
    application.addInitializers((BootContext context) -> register(app, context));
    ConfigurableApplicationContext context = application.run();
    app.onClose(context::close);
    app.dispatcher = context.getBean("dispatcherServlet", DispatcherServlet.class);
    return tomcat.shared.startServlets(deployment);
  }

  /** A scenario's own settings come before a team's properties. */
  private static ConfigurableEnvironment environmentOf(Map<String, Object> properties) {
    ConfigurableEnvironment environment = new StandardServletEnvironment();
    environment.getPropertySources().addFirst(new MapPropertySource("definition", properties));
    return environment;
  }

  private static void register(App app, BootContext context) {
    Beans beans = new Beans(context);
    Registries.fill(app, context);
    app.vocabulary.all(Configurer.class).map(configurer -> configurer.of(app))
        .forEach(configurer -> beans.add(configurer.getClass().getName(), configurer));
    if (Dispatchers.isSubclassed(app)) {
      beans.add("dispatcherServlet", app.own("dispatcherServlet", Dispatchers.create(app)));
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
    tomcat.shared.undeploy(contextPath);
  }
}
