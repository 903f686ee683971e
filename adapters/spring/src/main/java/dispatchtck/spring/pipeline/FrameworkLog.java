package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition.Listener;
import dispatchtck.helper.Definition.Listener.Reports;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.CurrentRequest;
import dispatchtck.spring.contracts.LogTap;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.web.servlet.DispatcherServlet;

/** Reads the facts out of Spring's log, which is on only while some application asks for it. */
final class FrameworkLog {
  /** A view, a mapping or a dispatcher logs under its own class, of which this adapter and MockMvc have subclasses. */
  private static final List<String> SPRING_MVC =
      List.of("org.springframework.web.servlet", "dispatchtck.spring", "org.springframework.test.web.servlet");
  private static final List<String> UNMAPPED = List.of(DispatcherServlet.PAGE_NOT_FOUND_LOG_CATEGORY);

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
      new FrameworkLog(app, listener, FACTS).hear(Level.FINE, SPRING_MVC);
    }
    if (Reports.RESOLVED.isIn(listener)) {
      new FrameworkLog(app, listener, List.of(RESOLVED)).hear(Level.FINE, SPRING_MVC);
    }
    if (Reports.UNMAPPED.isIn(listener)) {
      new FrameworkLog(app, listener, List.of(NO_MAPPING)).hear(Level.WARNING, UNMAPPED);
    }
  }

  private void hear(Level level, List<String> loggers) {
    LogTap tap = app.vocabulary.all(LogTap.class).findFirst().orElseGet(JdkLogTap::new);
    app.onClose(tap.open(level, loggers, this::read));
  }

  private void read(String message) {
    if (CurrentRequest.app() != app) {
      return;
    }
    for (Fact fact : facts) {
      Matcher found = fact.line().matcher(message);
      if (found.find()) {
        Call.during(app, listener).recorder().observation("log", fact.name(), fact.value().apply(found));
      }
    }
  }
}
