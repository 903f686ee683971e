package dispatchtck.spring;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.pattern.PatternParseException;

/** Spring's or the JVM's reason for not starting an application, in the protocol's terms. */
record Refusal(String kind, String message, List<String> components) {
  /** Empty if the failure is not the framework's refusal, but a fault of this adapter. */
  static Optional<Refusal> of(App app, Throwable failure) {
    List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    String messages = chain.stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
    Throwable root = chain.get(chain.size() - 1);
    String message = Objects.toString(root.getMessage(), root.toString());
    List<String> named = Names.handlersMentionedIn(app, messages);

    if (root instanceof LinkageError && message.contains("overrides final method")) {
      List<String> takeovers = app.definition.specs("takeovers").stream().map(Spec::name).toList();
      return Optional.of(new Refusal("sealed-method", message, takeovers));
    }
    if (chain.stream().anyMatch(PatternParseException.class::isInstance)) {
      return Optional.of(new Refusal("malformed-pattern", message, named));
    }
    if (message.contains("Cannot map") || message.contains("Cannot define alias")) {
      return Optional.of(new Refusal("duplicate-mapping", message, named));
    }
    boolean raisedBySpring = root.getStackTrace()[0].getClassName().startsWith("org.springframework.");
    return raisedBySpring ? Optional.of(new Refusal("invalid-configuration", message, named)) : Optional.empty();
  }
}
