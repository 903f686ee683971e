package dispatchtck.spring.boot;

import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.pipeline.LiteralBeanFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.context.AnnotationConfigServletWebServerApplicationContext;
import org.springframework.boot.web.servlet.server.ServletWebServerFactory;

/** The context of a Boot application, whose web server the adapter has a say in. */
final class BootContext extends AnnotationConfigServletWebServerApplicationContext {
  interface Mounting {
    WebServer mount(TomcatServletWebServerFactory factory, ServletContextInitializer[] initializers) throws Exception;
  }

  private static final int STARTS_BETWEEN_RESETS = 200;
  private static final AtomicInteger RESETS_ASKED = new AtomicInteger();

  private final Mounting mounting;

  BootContext(App app, Mounting mounting) {
    super(LiteralBeanFactory.unlessUnaltered(app, null));
    this.mounting = mounting;
  }

  /** They hold on to generated classes, so they can't be kept for good. */
  @Override
  protected void resetCommonCaches() {
    if (!Alterations.ON || RESETS_ASKED.incrementAndGet() % STARTS_BETWEEN_RESETS == 0) {
      super.resetCommonCaches();
    }
  }

  @Override
  protected ServletWebServerFactory getWebServerFactory() {
    if (super.getWebServerFactory() instanceof TomcatServletWebServerFactory factory) {
      return initializers -> Unchecked.call(() -> mounting.mount(factory, initializers));
    }
    throw new IllegalStateException("The configuration has another web server than Tomcat.");
  }
}
