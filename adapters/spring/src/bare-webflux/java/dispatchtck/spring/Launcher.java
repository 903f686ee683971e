package dispatchtck.spring;

import dispatchtck.helper.ProtocolServer;
import dispatchtck.spring.setups.SpringAdapter;
import dispatchtck.spring.webflux.BareWebFlux;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Serves applications on WebFlux. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) throws IOException {
    new ProtocolServer(new InetSocketAddress(address, port)).serve(new SpringAdapter(new BareWebFlux(address)));
  }
}
