package dispatchtck.spring.contracts;

import dispatchtck.helper.ErrorKind;

/** The protocol's neutral name for some of Spring's exceptions. */
public sealed interface KnownError {
  record ByClass(ErrorKind kind, Class<? extends Throwable> type) implements KnownError {}

  record ByMessage(ErrorKind kind, String start) implements KnownError {}
}
