package dispatchtck.spring;

import dispatchtck.spring.boot.Additions;
import dispatchtck.spring.boot.Boot;
import dispatchtck.spring.setups.SpringAdapter;
import dispatchtck.spring.setups.Unfit;

/** Serves the set-up `boot`. A configuration that can't start ends the process, with the cause, before it listens. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) {
    try {
      Boot boot = new Boot(Additions.fromEnvironment(), address, port);
      boot.serve(new SpringAdapter(boot));
    } catch (Exception | LinkageError failure) {
      throw new Unfit("Spring Boot can't start with this configuration.", failure);
    }
  }
}
