package dispatchtck.helper;

import java.util.Collection;
import java.util.List;

/** What the protocol asks of an implementation. */
public interface Adapter {
  record Info(String name, String version, String profile, String setup, Collection<String> capabilities) {}

  Info info();

  /** How many scenarios the kit may run at once. Above 1, {@link #start} and {@link #stop} are called concurrently. */
  default int concurrency() {
    return 1;
  }

  /**
   * False for a framework that can serve only at the root. Each application then needs a port of its own, its context
   * path is empty, and the scenarios about a context path are unsupported.
   */
  default boolean usesContextPath() {
    return true;
  }

  /** Which of "async", "sessions", "error-pages" and "http-server" it does without. Leave their capabilities out too. */
  default Collection<String> declines() {
    return List.of();
  }

  /**
   * Serves the application under its context path, and gives the port. Any failure but a {@link Refusal} or an
   * {@link Inexpressible} counts as a fault of the adapter.
   */
  int start(Application application) throws Exception;

  /** Also called for an application that failed to start. */
  void stop(Application application);
}
