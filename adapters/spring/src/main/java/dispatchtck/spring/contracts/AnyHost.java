package dispatchtck.spring.contracts;

import java.util.Set;

/** What a {@link Host} and a {@link FunctionHost} say of themselves. */
public interface AnyHost {
  /** What a servlet container offers, and a host may do without. */
  enum Service { ASYNC, SESSIONS, ERROR_PAGES }

  /** What the adapter calls itself on this host. */
  Host.Identity identity(String springVersion);

  /** A scenario that needs one of these is unsupported, and is not played. */
  default Set<Service> declines() {
    return Set.of();
  }
}
