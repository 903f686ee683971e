package dispatchtck.spring;

import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.setups.Bare;
import dispatchtck.spring.setups.BareFunction;
import dispatchtck.spring.setups.HostClass;
import dispatchtck.spring.setups.SpringAdapter;

/** Serves the set-up `bare`, on the container that it was compiled with or on a user's own host. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws Exception {
    HostClass type = new HostClass();
    if (type.is(Host.class)) {
      Host host = type.asContainer(address, port);
      host.serve(new SpringAdapter(new Bare(host)).servlet());
    } else {
      new SpringAdapter(new BareFunction(type.asFunction(FunctionHost.Bare.class), address)).tryAndServe(address, port);
    }
  }
}
