package dispatchtck.spring;

import dispatchtck.spring.boot.Additions;
import dispatchtck.spring.boot.BootFunction;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.setups.HostClass;
import dispatchtck.spring.setups.SpringAdapter;
import java.io.IOException;

/** Serves the set-up `boot` on a user's own function host. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws IOException {
    FunctionHost.Boot host = new HostClass().asFunction(FunctionHost.Boot.class);
    new SpringAdapter(new BootFunction(host, Additions.fromEnvironment(), address)).tryAndServe(address, port);
  }
}
