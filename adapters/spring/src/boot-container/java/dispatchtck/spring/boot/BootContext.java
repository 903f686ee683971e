package dispatchtck.spring.boot;

import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.pipeline.LiteralBeanFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.context.AnnotationConfigServletWebServerApplicationContext;
import org.springframework.boot.web.servlet.server.ServletWebServerFactory;

/** The context of a Boot application, whose web server the adapter has a say in. */
final class BootContext extends AnnotationConfigServletWebServerApplicationContext {
  interface Mounting {
    WebServer mount(ServletWebServerFactory factory, ServletContextInitializer[] initializers) throws Exception;
  }

  private final Mounting mounting;

  BootContext(App app, Mounting mounting) {
    super(LiteralBeanFactory.unlessUnaltered(app, null));
    this.mounting = mounting;
  }

  @Override
  protected void resetCommonCaches() {
    if (SharedCaches.isResetDue()) {
      super.resetCommonCaches();
    }
  }

  @Override
  protected ServletWebServerFactory getWebServerFactory() {
    ServletWebServerFactory factory = super.getWebServerFactory();
    return initializers -> Unchecked.call(() -> mounting.mount(factory, initializers));
  }
}
