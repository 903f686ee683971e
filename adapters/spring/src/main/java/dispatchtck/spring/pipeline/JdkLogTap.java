package dispatchtck.spring.pipeline;

import dispatchtck.spring.contracts.LogTap;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Spring logs to java.util.logging where it finds no other library. */
final class JdkLogTap implements LogTap {
  @Override
  public Runnable open(Level level, List<String> names, Consumer<String> hear) {
    // The JDK forgets a logger, with its level, unless something holds on to it.
    List<Logger> loggers = names.stream().map(Logger::getLogger).toList();
    Handler handler = new Handler() {
      @Override
      public void publish(LogRecord entry) {
        hear.accept(entry.getMessage());
      }

      @Override
      public void flush() {
        // Nothing is buffered.
      }

      @Override
      public void close() {
        // Nothing is held open.
      }
    };
    change(level, loggers, logger -> logger.addHandler(handler));
    return () -> change(level, loggers, logger -> logger.removeHandler(handler));
  }

  private static synchronized void change(Level level, List<Logger> loggers, Consumer<Logger> edit) {
    for (Logger logger : loggers) {
      edit.accept(logger);
      logger.setUseParentHandlers(false);
      logger.setLevel(logger.getHandlers().length > 0 ? level : null);
    }
  }
}
