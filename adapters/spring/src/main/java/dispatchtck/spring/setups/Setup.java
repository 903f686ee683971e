package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;

/** A way to configure Spring. It builds each application from the concepts, and has it served. */
public interface Setup {
  Stack stack();

  /** What the adapter calls itself. */
  Host.Identity identity(String springVersion);

  default Declined declined() {
    return Declined.NOTHING;
  }

  /** Gives the port that serves it. */
  int start(App app) throws Exception;

  /** Also called after a failure, when there may be nothing at that path. */
  void stop(String contextPath);
}
