package dispatchtck.spring;

import dispatchtck.helper.ProtocolServer;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.setups.LibraryProcess;
import dispatchtck.spring.setups.Unfit;
import java.net.InetSocketAddress;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Serves the adapter protocol on PORT, and builds each application in the set-up that it was compiled with. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    InetSocketAddress address = ProtocolServer.addressFromEnvironment();
    LibraryProcess.endWithParent();
    if (Alterations.ON) {
      // Scenarios fail on purpose all the time, and a stack trace for each would bury a real fault.
      Logger.getLogger("").setLevel(Level.OFF);
    }
    try {
      Launcher.serve(address.getHostString(), address.getPort());
    } catch (Exception | Error failure) {
      // A thread of a user's host might keep the process alive, with nobody listening.
      System.err.println((failure instanceof Unfit ? failure : new Unfit("The adapter can't start.", failure)).getMessage());
      System.exit(2);
    }
  }
}
