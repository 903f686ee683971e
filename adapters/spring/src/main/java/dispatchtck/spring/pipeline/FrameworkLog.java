package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition.Listener;
import dispatchtck.helper.Definition.Listener.Reports;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.CurrentRequest;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.web.servlet.DispatcherServlet;

/** Reads the facts out of Spring's log, which is on only while some application asks for it. */
final class FrameworkLog extends Handler {
  private static final Logger SPRING_MVC = Logger.getLogger("org.springframework.web.servlet");
  /** A view or a mapping logs under its own class, and our subclasses are below this package. */
  private static final Logger SUBCLASSES = Logger.getLogger("dispatchtck.spring");
  /** So does the dispatcher, of which MockMvc has a subclass. */
  private static final Logger MOCK_MVC = Logger.getLogger("org.springframework.test.web.servlet");
  private static final Logger UNMAPPED = Logger.getLogger(DispatcherServlet.PAGE_NOT_FOUND_LOG_CATEGORY);

  private record Fact(String name, Pattern line, Function<Matcher, Object> value) {
    Fact(String name, String line, Function<Matcher, Object> value) {
      this(name, Pattern.compile(line), value);
    }
  }

  private static final List<Fact> FACTS = List.of(
      new Fact("request", "([A-Z]+) \"(.*)\", parameters=", found -> found.group(1) + " " + found.group(2)),
      new Fact("parameters", "\", parameters=\\{(.*)\\}$", found -> switch (found.group(1)) {
        case "" -> null;
        case "masked", "multipart" -> "masked";
        default -> "shown";
      }),
      new Fact("handler", "^Mapped to generated\\.[^#]*#([^(]*)", found -> found.group(1)),
      new Fact("view", "^View name ['\\[](.*?)['\\]], model", found -> found.group(1)),
      new Fact("suspended", "^Exiting but response remains open", found -> true),
      new Fact("resumed", "^Resume with async result", found -> true),
      new Fact("status", "^(?:Completed|Exiting from .* status) (\\d+)", found -> Integer.valueOf(found.group(1))),
      new Fact("failed", "^(Failed to complete request|Unresolved failure)", found -> true));
  private static final Fact RESOLVED = new Fact("resolved", "^Resolved \\[", found -> true);
  private static final Fact NO_MAPPING = new Fact("unmapped", "^No mapping for (.*)", found -> found.group(1));

  private final App app;
  private final Listener listener;
  private final List<Fact> facts;

  private FrameworkLog(App app, Listener listener, List<Fact> facts) {
    this.app = app;
    this.listener = listener;
    this.facts = facts;
  }

  static void listen(App app, Listener listener) {
    if (listener.logs()) {
      new FrameworkLog(app, listener, FACTS).hear(Level.FINE, SPRING_MVC, SUBCLASSES, MOCK_MVC);
    }
    if (Reports.RESOLVED.isIn(listener)) {
      new FrameworkLog(app, listener, List.of(RESOLVED)).hear(Level.FINE, SPRING_MVC, SUBCLASSES, MOCK_MVC);
    }
    if (Reports.UNMAPPED.isIn(listener)) {
      new FrameworkLog(app, listener, List.of(NO_MAPPING)).hear(Level.WARNING, UNMAPPED);
    }
  }

  private void hear(Level level, Logger... loggers) {
    change(level, loggers, logger -> logger.addHandler(this));
    app.onClose(() -> change(level, loggers, logger -> logger.removeHandler(this)));
  }

  private static synchronized void change(Level level, Logger[] loggers, Consumer<Logger> edit) {
    for (Logger logger : loggers) {
      edit.accept(logger);
      logger.setUseParentHandlers(false);
      logger.setLevel(logger.getHandlers().length > 0 ? level : null);
    }
  }

  @Override
  public void publish(LogRecord entry) {
    if (CurrentRequest.app() != app) {
      return;
    }
    for (Fact fact : facts) {
      Matcher found = fact.line().matcher(entry.getMessage());
      if (found.find()) {
        Call.during(app, listener).recorder().observation("log", fact.name(), fact.value().apply(found));
      }
    }
  }

  @Override
  public void flush() {
    // Nothing is buffered.
  }

  @Override
  public void close() {
    // Nothing is held open.
  }
}
