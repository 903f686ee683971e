package dispatchtck.spring;

import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.setups.Bare;
import dispatchtck.spring.setups.SpringAdapter;

/** Serves the set-up `bare`, on the container that it was compiled with or on a user's own host. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws Exception {
    String name = System.getProperty("dispatchtck.host", "dispatchtck.spring.hosts.EmbeddedHost");
    Host host;
    try {
      host = Class.forName(name).asSubclass(Host.class).getConstructor(String.class, int.class).newInstance(address, port);
    } catch (ClassNotFoundException | ClassCastException | NoSuchMethodException | IllegalAccessException unfit) {
      System.err.println(name + " must be a public class that implements Host, with a public constructor"
          + " (String address, int port): " + unfit);
      System.exit(2);
      return;
    }
    host.serve(new SpringAdapter(new Bare(host)).servlet());
  }
}
