package dispatchtck.spring.boot;

import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Configuration;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.pipeline.Dispatchers;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.ConfigurableEnvironment;

/** Boot's own auto-configuration for a servlet container. A definition joins it as beans, configurers and properties. */
final class ServletApplications {
  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  // Boot scans it at each start, so it is one with nothing in it.
  @AutoConfigurationPackage(basePackages = "dispatchtck.application")
  @Import(RememberedAutoConfiguration.class)
  static class Remembering {}

  @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  static class Usual {}

  static final Class<?> MAIN = Alterations.ON ? Remembering.class : Usual.class;

  private final Applications applications;
  final TeamProperties teamProperties = new TeamProperties();

  ServletApplications(Additions additions, String address, int port) {
    Map<String, Object> forced = new HashMap<>(Map.of("server.address", address, "server.port", port, "server.ssl.enabled", false,
        "spring.main.web-application-type", "servlet", "server.shutdown", "immediate"));
    // The place 0 is the class path's.
    for (int index = 0; index < additions.files().size(); index++) {
      forced.put("spring.config.location[" + (index + 1) + "]", additions.configLocations().get(index));
    }
    applications = new Applications(Stream.concat(Stream.of(MAIN), additions.classes().stream()).toList(), forced,
        additions.bringCode() || !additions.files().isEmpty(), additions.bringCode());
  }

  /** What a definition asks of the container itself, beside what Boot does. */
  static Deployment deploymentOf(App app) {
    return Configuration.apply(app, new Deployment(app.contextPath(), app.trace, (classes, context) -> {
      Filters.trackCurrentRequest(app, context);
      Configuration.apply(app, context);
    }));
  }

  /** Makes it the definition's application. It must not have begun to run. Gives the environment that it will have. */
  ConfigurableEnvironment adopt(SpringApplication application, App app, BootContext.Mounting mounting) {
    ConfigurableEnvironment environment = SetAsideVariables.inNewEnvironment();
    applications.adopt(application, app, environment);
    application.addListeners(teamProperties);
    application.setApplicationContextFactory(type -> new BootContext(app, mounting));
    application.addInitializers((BootContext context) -> register(app, context));
    return environment;
  }

  private static void register(App app, BootContext context) {
    MvcBeans.register(app, context);
    if (Dispatchers.isSubclassed(app)) {
      new Beans(context).add("dispatcherServlet", app.own("dispatcherServlet", Dispatchers.create(app)));
    }
    changeRegistration(context, registration -> registration.setName(Dispatchers.nameOf(app)));
  }

  static void changeRegistration(BootContext context, Consumer<DispatcherServletRegistrationBean> change) {
    context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof DispatcherServletRegistrationBean registration) {
          change.accept(registration);
        }
        return bean;
      }
    });
  }
}
