package dispatchtck.spring;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Serves the adapter protocol on PORT, and builds each application in the set-up that it was compiled with. */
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
    Launcher.serve(address, Integer.parseInt(port));
  }
}
