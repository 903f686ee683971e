package dispatchtck.servlet;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Takes the errors that Tomcat logs. It tells nobody else why a listener, a filter or a servlet failed. */
final class TomcatLog extends Handler {
  /** Held here, since a logger that nobody holds loses its settings. */
  private static final Logger TOMCAT = Logger.getLogger("org.apache");

  private final Consumer<Throwable> taker;

  private TomcatLog(Consumer<Throwable> taker) {
    this.taker = taker;
  }

  static void divertTo(Consumer<Throwable> taker) {
    TOMCAT.setUseParentHandlers(false);
    TOMCAT.setLevel(Level.SEVERE);
    TOMCAT.addHandler(new TomcatLog(taker));
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getThrown() != null) {
      taker.accept(entry.getThrown());
    }
  }

  @Override
  public void flush() {
    // Nothing is kept back.
  }

  @Override
  public void close() {
    // Nothing is open.
  }
}
