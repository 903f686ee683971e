package dispatchtck.spring;

import dispatchtck.spring.boot.Additions;
import dispatchtck.spring.boot.Boot;
import dispatchtck.spring.setups.SpringAdapter;
import java.util.Objects;
import java.util.stream.Stream;

/** Serves the set-up `boot`. A configuration that can't start ends the process, with the cause, before it listens. */
final class Launcher {
  private Launcher() {}

  static void serve(String address, int port) {
    try {
      Boot boot = new Boot(Additions.fromEnvironment(), address, port);
      boot.serve(new SpringAdapter(boot));
    } catch (Exception | LinkageError failure) {
      System.err.println("Spring Boot can't start with this configuration.");
      Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause).forEach(cause ->
          System.err.println(cause.getClass().getSimpleName() + ": " + cause.getMessage()));
      System.exit(2);
    }
  }
}
