package dispatchtck.spring.mockmvc;

import dispatchtck.spring.boot.Applications;
import dispatchtck.spring.boot.MvcBeans;
import dispatchtck.spring.boot.SharedCaches;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.LiteralBeanFactory;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.mock.web.SpringBootMockServletContext;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.support.ServletContextApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.context.support.StandardServletEnvironment;

/**
 * The application of the set-up `boot`, in the mock environment that {@code @SpringBootTest} gives it. Boot makes the
 * MockMvc, and so decides which filters it has, and which settings reach its dispatcher.
 */
public final class BootMockMvc extends OnMockMvc {
  @Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  @AutoConfigureMockMvc
  static class Tested {}

  /** Boot's conditions read the kind of filter from the class of its registration. */
  private static final class Registration extends FilterRegistrationBean<Filter> {}

  private final Applications applications =
      new Applications(List.of(Tested.class), Map.of("spring.main.web-application-type", "servlet"), false, false);

  public BootMockMvc(String address) throws IOException {
    super(address);
  }

  @Override
  public Stack stack() {
    return Stack.MOCK_MVC_IN_BOOT;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("spring-mockmvc", Applications.versionWith(springVersion));
  }

  @Override
  MockMvc build(App app) {
    SpringBootMockServletContext servletContext = new SpringBootMockServletContext("src/main/webapp");
    servletContext.setContextPath(app.contextPath());
    SpringApplication application = applications.create(app, new StandardServletEnvironment());
    application.setApplicationContextFactory(type -> contextFor(app));
    application.addInitializers(new ServletContextApplicationContextInitializer(servletContext, true),
        (GenericWebApplicationContext context) -> {
          MvcBeans.register(app, context);
          addFilters(app, new Beans(context));
        });
    ConfigurableApplicationContext context = application.run();
    app.onClose(context::close);
    MockMvc mockMvc = context.getBean(MockMvc.class);
    app.dispatcher = mockMvc.getDispatcherServlet();
    return mockMvc;
  }

  private static GenericWebApplicationContext contextFor(App app) {
    GenericWebApplicationContext context = new GenericWebApplicationContext(LiteralBeanFactory.unlessUnaltered(app, null)) {
      @Override
      protected void resetCommonCaches() {
        if (SharedCaches.isResetDue()) {
          super.resetCommonCaches();
        }
      }
    };
    // Boot would add them only after its initialisers, of which one replaces a processor.
    AnnotationConfigUtils.registerAnnotationConfigProcessors(context);
    return context;
  }

  /** Boot's own filters have negative orders, so these come inside them, as they do on Tomcat. */
  private static void addFilters(App app, Beans beans) {
    int order = 0;
    for (CollectingContext.Registered each : CollectingContext.of(app).filters) {
      Registration registration = new Registration();
      registration.setFilter(each.filter());
      registration.setName(each.name());
      registration.setDispatcherTypes(each.dispatches());
      registration.setOrder(order);
      beans.add("filter " + order++, registration);
    }
  }
}
