package dispatchtck.spring.boot;

import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.LogTap;
import dispatchtck.spring.contracts.Translation;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.util.ClassUtils;

/** Boot's logging, which belongs to the whole JVM while applications come and go. */
final class BootLog implements Concept {
  @Override
  public void define(Translation translation) {
    translation.provide(LogTap.class, (level, loggers, hear) -> {
      if (!ClassUtils.isPresent("ch.qos.logback.classic.LoggerContext", null) || !Logback.isInUse()) {
        throw new Inexpressible("The adapter reads Spring's log from Logback, and this configuration logs elsewhere.");
      }
      return Logback.tap(level, loggers, hear);
    });
  }

  static void turnOff() {
    // Boot would set the log up anew at each start, and so turn it on again.
    System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
    Logback.silence();
  }

  static void turnOn() {
    Logger.getLogger("").setLevel(Level.INFO);
  }

  /** Has Boot set the log up for the first application, and never take it down under the others. */
  static void outlive(SpringApplication application) {
    application.setListeners(application.getListeners().stream()
        .map(listener -> listener instanceof LoggingApplicationListener ? new Lasting() : listener).toList());
  }

  private static final class Lasting extends LoggingApplicationListener {
    @Override
    public void onApplicationEvent(ApplicationEvent event) {
      if (event instanceof ContextClosedEvent || event instanceof ApplicationFailedEvent) {
        return;
      }
      super.onApplicationEvent(event);
      if (event instanceof ApplicationPreparedEvent prepared) {
        ((DefaultListableBeanFactory) prepared.getApplicationContext().getBeanFactory()).destroySingleton("springBootLoggingLifecycle");
      }
    }
  }
}
