package dispatchtck.servlet;

import java.util.Objects;
import java.util.stream.Stream;

/** The framework did not start an application. */
@SuppressWarnings("serial")
final class StartFailure extends Exception {
  /** The cause is null if Tomcat logged none. */
  StartFailure(Throwable cause) {
    super(cause == null ? "Tomcat logged no cause." : rootOf(cause).toString(), cause);
  }

  static Stream<Throwable> chainOf(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause);
  }

  static Throwable rootOf(Throwable thrown) {
    return chainOf(thrown).reduce(thrown, (outer, inner) -> inner);
  }
}
