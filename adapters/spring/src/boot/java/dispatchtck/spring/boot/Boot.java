package dispatchtck.spring.boot;

import dispatchtck.helper.Application;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.Alterations;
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
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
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
  static class Remembering {}

  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  static class Usual {}

  private final Additions additions;
  private final Map<String, Object> fixed = new HashMap<>();
  private Servlet protocol;
  private BootTomcat tomcat;

  public Boot(Additions additions, String address, int port) {
    this.additions = additions;
    fixed.putAll(Map.of("server.address", address, "server.port", port, "server.ssl.enabled", false,
        "management.server.port", -1, "spring.main.web-application-type", "servlet", "server.shutdown", "immediate"));
    if (Alterations.ON) {
      // Boot would set the log up anew at each start, and so turn it on again.
      System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
      fixed.putAll(Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", false,
          "spring.main.register-shutdown-hook", false));
    }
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
    SpringApplication application = applicationWith(propertiesOf(app));
    application.setApplicationContextFactory(type -> new BootContext(app, (factory, initializers) -> {
      if (tomcat == null) {
        tomcat = new BootTomcat(factory, protocol);
      }
      return Alterations.ON ? tomcat.mount(factory, initializers, deployment)
          : OwnTomcat.create(app, tomcat.base, factory, initializers, deployment);
    }));
    application.addInitializers((BootContext context) -> register(app, context));
    BootContext context = (BootContext) application.run();
    app.onClose(context::close);
    app.dispatcher = context.getBean("dispatcherServlet", DispatcherServlet.class);
    return context.getWebServer() instanceof TomcatWebServer own
        ? OwnTomcat.startServlets(own, deployment) : tomcat.shared.startServlets(deployment);
  }

  private Map<String, Object> propertiesOf(App app) {
    Map<String, Object> properties = new HashMap<>();
    app.vocabulary.all(BootProperties.class).forEach(source -> source.put(app, properties));
    if (Alterations.ON) {
      properties.forEach(Boot::requireLiteral);
    }
    properties.putAll(fixed);
    return properties;
  }

  /** Boot evaluates a property without asking the bean factory, and no way of escaping holds in every version. */
  private static void requireLiteral(String property, Object value) {
    if (Stream.of("${", "#{").anyMatch(value.toString()::contains)) {
      throw new Inexpressible("As the property " + property + ", " + value + " could be evaluated.");
    }
  }

  private SpringApplication applicationWith(Map<String, Object> properties) {
    Class<?> main = Alterations.ON ? Remembering.class : Usual.class;
    SpringApplication application =
        new SpringApplication(Stream.concat(Stream.of(main), additions.classes().stream()).toArray(Class[]::new));
    application.setEnvironment(environmentOf(properties));
    if (Alterations.ON) {
      SharedCaches.useIn(application);
      if (!additions.bringCode()) {
        application.addInitializers((BootContext context) -> RememberedDefinitions.useIn(context, properties));
      }
    }
    return application;
  }

  /** A scenario's own settings come before a team's properties. */
  private static ConfigurableEnvironment environmentOf(Map<String, Object> properties) {
    ConfigurableEnvironment environment = new StandardServletEnvironment();
    environment.getPropertySources().addFirst(new MapPropertySource("definition", properties));
    return environment;
  }

  private static void register(App app, BootContext context) {
    // Boot does this before it reads an application's beans, but until 4.2 only after its initialisers.
    context.setAllowBeanDefinitionOverriding(
        context.getEnvironment().getProperty("spring.main.allow-bean-definition-overriding", Boolean.class, false));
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
