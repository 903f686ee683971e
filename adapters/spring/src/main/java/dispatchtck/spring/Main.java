package dispatchtck.spring;

import dispatchtck.helper.ProtocolServlet;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.hosts.EmbeddedHost;
import dispatchtck.spring.setups.Bare;
import dispatchtck.spring.setups.SpringAdapter;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Serves the adapter protocol on PORT, and builds each application on a real DispatcherServlet. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    String port = System.getenv("PORT");
    if (port == null) {
      System.err.println("Set PORT to the port that the adapter should listen on.");
      System.exit(2);
    }
    String address = System.getenv().getOrDefault("DISPATCH_TCK_HOST", "127.0.0.1");
    // Scenarios fail on purpose all the time, and a stack trace for each would bury a real fault.
    Logger.getLogger("").setLevel(Level.OFF);
    Host host = new EmbeddedHost(address, Integer.parseInt(port));
    host.serve(new ProtocolServlet(new SpringAdapter(Bare::build, host)));
  }
}
