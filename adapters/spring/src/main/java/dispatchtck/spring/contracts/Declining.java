package dispatchtck.spring.contracts;

import java.util.Set;

/** A host of either kind may do without some of a container's services. */
public interface Declining {
  /** A scenario that needs one of these is unsupported, and is not played. */
  default Set<Service> declines() {
    return Set.of();
  }
}
