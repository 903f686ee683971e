package dispatchtck.spring.contracts;

/** The protocol's neutral name for some of Spring's exceptions. */
public sealed interface ErrorKind {
  record ByClass(String kind, Class<? extends Throwable> type) implements ErrorKind {}

  record ByMessage(String kind, String start) implements ErrorKind {}
}
