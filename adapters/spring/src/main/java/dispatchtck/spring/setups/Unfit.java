package dispatchtck.spring.setups;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's host or configuration can't work. It ends the process before that listens. */
@SuppressWarnings("serial")
public final class Unfit extends RuntimeException {
  public Unfit(String problem) {
    super(problem);
  }

  public Unfit(String problem, Throwable thrown) {
    super(problem + Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .map(cause -> "\n" + cause.getClass().getSimpleName() + ": " + cause.getMessage() + placeOf(cause)).collect(Collectors.joining()));
  }

  /** Of the innermost cause alone. */
  private static String placeOf(Throwable cause) {
    return cause.getCause() == null && cause.getStackTrace().length > 0 ? "\nIt was thrown in " + cause.getStackTrace()[0] + "." : "";
  }
}
