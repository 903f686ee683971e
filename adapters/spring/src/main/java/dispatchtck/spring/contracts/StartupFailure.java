package dispatchtck.spring.contracts;

import dispatchtck.helper.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stopped an application from starting: an exception and its causes, outermost first. */
public record StartupFailure(App app, List<Throwable> chain) {
  /** Knows some failures as the framework's refusal. */
  public interface Reader {
    Optional<Refusal> read(StartupFailure failure);
  }

  public static StartupFailure of(App app, Throwable thrown) {
    return new StartupFailure(app, Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList());
  }

  public Throwable root() {
    return chain.get(chain.size() - 1);
  }

  public String message() {
    return Objects.toString(root().getMessage(), root().toString());
  }

  /** A refusal that blames the handlers which Spring's messages name. */
  public Refusal as(String kind) {
    String messages = chain.stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
    return new Refusal(kind, message(), HandlerNames.mentionedIn(app, messages));
  }
}
