package dispatchtck.spring;

import dispatchtck.helper.ProtocolServlet;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.hosts.EmbeddedHost;
import dispatchtck.spring.setups.Bare;
import dispatchtck.spring.setups.SpringAdapter;

/** Serves the set-up `bare`, on Tomcat or Jetty. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws Exception {
    Host host = new EmbeddedHost(address, port);
    host.serve(new ProtocolServlet(new SpringAdapter(new Bare(host))));
  }
}
