package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.AnyHost;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import java.util.Optional;

/** A way to configure Spring. It builds each application from the concepts, and has it served. */
public interface Setup {
  Stack stack();

  /** What the adapter calls itself. */
  Host.Identity identity(String springVersion);

  /** What runs the applications, if that is a host. */
  default Optional<AnyHost> hostedBy() {
    return Optional.empty();
  }

  /** Gives the port that serves it. */
  int start(App app) throws Exception;

  /** Also called after a failure, when there may be nothing at that path. */
  void stop(String contextPath);
}
