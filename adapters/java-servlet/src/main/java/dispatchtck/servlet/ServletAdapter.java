package dispatchtck.servlet;

import dispatchtck.helper.Adapter;
import dispatchtck.helper.Application;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.ProtocolServer;
import dispatchtck.helper.Refusal;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The adapter for a {@link ServletFramework}. */
public final class ServletAdapter implements Adapter {
  private static final int CONCURRENCY = 4;
  private static final int FRAMES_SHOWN = 6;

  private final Description description;
  private final Deployments deployments;
  /** Tomcat waits for requests in flight when it stops, and the kit must not. */
  private final Executor stopping = Executors.newCachedThreadPool();

  private ServletAdapter(Description description, Deployments deployments) {
    this.description = description;
    this.deployments = deployments;
  }

  /** Listens on PORT. If the description does not work, it says why, and ends the process. */
  public static void serve(Class<? extends ServletFramework> framework) {
    InetSocketAddress address = ProtocolServer.addressFromEnvironment();
    try {
      Description description = Description.of(framework);
      Deployments deployments = new Deployments(framework, description.web().sharedPackages, address.getAddress());
      new Trial(deployments, description).run();
      new ProtocolServer(address).serve(new ServletAdapter(description, deployments));
    } catch (Mistake mistake) {
      quit(mistake.getMessage(), mistake.getCause());
    } catch (Exception | LinkageError failure) {
      quit("The adapter could not start.", failure);
    }
  }

  @Override
  public Info info() {
    WebApp web = description.web();
    return new Info(web.name, web.version, web.profile, "bare", Declarations.of(description));
  }

  @Override
  public int concurrency() {
    return CONCURRENCY;
  }

  @Override
  public boolean usesContextPath() {
    return description.web().usesContextPath;
  }

  @Override
  public int start(Application application) throws Exception {
    Deployment deployment = deployments.prepare(application);
    application.onClose(() -> stopping.execute(deployment::stop));
    try {
      return deployments.start(deployment, application.contextPath());
    } catch (LinkageError missing) {
      throw new Mistake(missing.toString(), missing);
    } catch (StartFailure failure) {
      for (Throwable cause : StartFailure.chainOf(failure).toList()) {
        if (cause instanceof Inexpressible || cause instanceof Refusal || cause instanceof Mistake) {
          throw (Exception) cause;
        } else if (cause instanceof NoClassDefFoundError) {
          throw new Mistake("A library is missing from pom.xml: " + cause, cause);
        }
      }
      throw new Refusal("invalid-configuration", failure.getMessage(), List.of());
    }
  }

  @Override
  public void stop(Application application) {
    // Its deployment stops when it closes.
  }

  /** The advice comes last, since the kit shows the end of an adapter's output. */
  private static void quit(String message, Throwable cause) {
    Optional<Throwable> root = Optional.ofNullable(cause).map(StartFailure::rootOf);
    root.ifPresent(error -> {
      System.err.println(error);
      Arrays.stream(error.getStackTrace()).limit(FRAMES_SHOWN).forEach(frame -> System.err.println("    at " + frame));
    });
    System.err.println(root.filter(ClassNotFoundException.class::isInstance).map(Throwable::getMessage)
        .map(name -> ServletApi.adviceOn(name).orElse("The class " + name + " is missing. Add its library to pom.xml, "
            + "or mend its name."))
        .orElse(message));
    System.exit(2);
  }
}
