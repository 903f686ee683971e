package dispatchtck.spring.boot;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** All that names Logback's classes, which a team may have replaced with another library. */
final class Logback {
  private Logback() {}

  static boolean isInUse() {
    return LoggerFactory.getILoggerFactory() instanceof LoggerContext;
  }

  private static LoggerContext context() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }

  static void silence() {
    context().getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
  }

  /** A filter changes no logger's level, so the log still has just what a team's configuration asks for. */
  static Runnable tap(java.util.logging.Level from, List<String> loggers, Consumer<String> hear) {
    Level least = from == java.util.logging.Level.WARNING ? Level.WARN : Level.DEBUG;
    TurboFilter filter = new TurboFilter() {
      @Override
      public FilterReply decide(Marker marker, Logger logger, Level level, String message, Object[] values, Throwable error) {
        if (!level.isGreaterOrEqual(least) || loggers.stream().noneMatch(logger.getName()::startsWith)) {
          return FilterReply.NEUTRAL;
        }
        // With no message, the question is whether that level is on.
        if (message == null) {
          return FilterReply.ACCEPT;
        }
        hear.accept(message);
        return FilterReply.NEUTRAL;
      }
    };
    context().addTurboFilter(filter);
    return () -> context().getTurboFilterList().remove(filter);
  }
}
