package dispatchtck.spring.webflux;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.boot.Applications;
import dispatchtck.spring.boot.SharedCaches;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.pipeline.LiteralBeanFactory;
import dispatchtck.spring.setups.Setup;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.embedded.netty.NettyServerCustomizer;
import org.springframework.boot.web.reactive.context.AnnotationConfigReactiveWebServerApplicationContext;
import org.springframework.boot.web.reactive.context.ReactiveWebServerApplicationContext;
import org.springframework.boot.web.reactive.context.StandardReactiveWebEnvironment;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.WebFilter;
import reactor.netty.http.HttpResources;

/** A Boot application with the starter for WebFlux. Boot makes, starts and stops a Netty server for each. */
public final class BootWebFlux implements Setup {
  @Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  static class Usual {}

  private final Applications applications;

  public BootWebFlux(String address) {
    applications = new Applications(List.of(Usual.class), Map.of("server.address", address, "server.port", 0,
        "spring.main.web-application-type", "reactive", "server.shutdown", "immediate"), false, false);
  }

  @Override
  public Stack stack() {
    return Stack.WEBFLUX_IN_BOOT;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("spring-webflux", Applications.versionWith(springVersion));
  }

  @Override
  public int start(App app) {
    if (!app.settings.jsonConverter().orElse(true)) {
      throw new Inexpressible("In Boot, WebFlux has no switch for its JSON codecs alone.");
    }
    SpringApplication application = applications.create(app, new StandardReactiveWebEnvironment());
    application.setDefaultProperties(Map.of("spring.webflux.base-path", app.contextPath()));
    application.setApplicationContextFactory(type -> contextFor(app));
    application.addInitializers((GenericApplicationContext context) -> register(app, context));
    var context = (ReactiveWebServerApplicationContext) application.run();
    app.onClose(context::close);
    return context.getWebServer().getPort();
  }

  private static GenericApplicationContext contextFor(App app) {
    return new AnnotationConfigReactiveWebServerApplicationContext(LiteralBeanFactory.unlessUnaltered(app, null)) {
      @Override
      protected void resetCommonCaches() {
        if (SharedCaches.isResetDue()) {
          super.resetCommonCaches();
        }
      }
    };
  }

  private static void register(App app, GenericApplicationContext context) {
    Beans beans = new Beans(context);
    CommonParts.addControllers(app, beans);
    List<WebFilter> filters = app.each(Definition::filters, WebFilters::of);
    for (int index = 0; index < filters.size(); index++) {
      beans.add("filter " + index, filters.get(index));
    }
    beans.add(ReactiveConfigurer.class.getName(), new ReactiveConfigurer(app));
    beans.add("dispatch-tck-in-flight", countingRequests(app));
    beans.add("dispatch-tck-event-loops", sharedEventLoops());
    context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          CommonParts.configureBinding(app, adapter);
        }
        return bean;
      }
    });
  }

  private static NettyServerCustomizer countingRequests(App app) {
    return server -> server.mapHandle((handling, connection) ->
        handling.doFirst(app.trace::workStarted).doFinally(signal -> app.trace.workEnded()));
  }

  /** Boot's own factory has the same loops, but ends them with its application, under all the others. */
  private static ReactorResourceFactory sharedEventLoops() {
    ReactorResourceFactory factory = new ReactorResourceFactory();
    factory.setUseGlobalResources(false);
    factory.setLoopResources(HttpResources.get());
    factory.setConnectionProvider(HttpResources.get());
    return factory;
  }

  @Override
  public void stop(String contextPath) {
    // Its server ends when its context is closed.
  }
}
