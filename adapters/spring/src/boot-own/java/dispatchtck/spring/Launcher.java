package dispatchtck.spring;

import dispatchtck.spring.boot.Additions;
import dispatchtck.spring.boot.BootFunction;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.setups.HostClass;
import dispatchtck.spring.setups.SpringAdapter;
import dispatchtck.spring.setups.Unfit;
import java.io.IOException;

/** Serves the set-up `boot` on a user's own function host. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws IOException {
    FunctionHost.Boot host = new HostClass().asFunction(FunctionHost.Boot.class);
    Additions additions;
    try {
      additions = Additions.fromEnvironment();
    } catch (IllegalArgumentException missing) {
      throw new Unfit(missing.getMessage());
    }
    new SpringAdapter(new BootFunction(host, additions, address)).tryAndServe(address, port);
  }
}
