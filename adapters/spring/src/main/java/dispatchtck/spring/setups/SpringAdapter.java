package dispatchtck.spring.setups;

import dispatchtck.helper.Adapter;
import dispatchtck.helper.Application;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Protocol;
import dispatchtck.helper.ProtocolServer;
import dispatchtck.helper.Refusal;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Library;
import dispatchtck.spring.contracts.ProtocolServlet;
import dispatchtck.spring.contracts.StartupFailure;
import dispatchtck.spring.contracts.Translation;
import dispatchtck.spring.contracts.Vocabulary;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.springframework.core.SpringVersion;

/** Runs each application in one set-up, and tells its refusal from a fault. */
public final class SpringAdapter implements Adapter {
  private final Setup setup;
  private final Vocabulary vocabulary;
  private final Declined declined;
  private final SortedSet<String> capabilities;

  public SpringAdapter(Setup setup) {
    this.setup = setup;
    Translation translation = new Translation(setup.stack());
    Concepts.defineAll(translation);
    translation.onMvcAndWebFlux().with(Capabilities.REFUSALS);
    vocabulary = translation.finish();
    declined = setup.declined();
    capabilities = new TreeSet<>(vocabulary.capabilities());
    capabilities.removeIf(declined::covers);
  }

  @Override
  public Info info() {
    String version = SpringVersion.getVersion();
    // Some lines have no profile of their own, and then the kit says which one stands in.
    String line = version.replaceFirst("^(\\d+\\.\\d+).*", "$1");
    String profile = System.getProperty("dispatchtck.profile", "spring-" + line);
    Host.Identity identity = setup.identity(version);
    String setupName = vocabulary.inBoot ? "boot" : "bare";
    return new Info(identity.name(), identity.version(), profile, setupName, capabilities);
  }

  @Override
  public List<String> declines() {
    return declined.services();
  }

  @Override
  public int concurrency() {
    return Integer.getInteger("dispatchtck.concurrency", 1);
  }

  @Override
  public boolean usesContextPath() {
    return !declined.capabilities().contains(Capabilities.CONTEXT_PATH);
  }

  /** Only through this does an application get a {@link Library}. */
  private Function<Protocol.Request, Protocol.Reply> protocol() {
    return new LibraryRouter(new Protocol(this), vocabulary.all(Library.class))::answer;
  }

  /** The protocol, for a container to serve. */
  public Servlet servlet() {
    return new ProtocolServlet(protocol());
  }

  /** For a function host: has it start an application with nothing in it, and then serves the protocol apart from it. */
  public void tryAndServe(String address, int port) throws IOException {
    Application trial = new Application("trial", "{}", usesContextPath());
    try {
      setup.start(appOf(trial));
      trial.close();
    } catch (Exception | Error failure) {
      throw new Unfit("The host can't start and stop an application that has nothing in it.", failure);
    }
    new ProtocolServer(new InetSocketAddress(address, port)).serve(protocol());
  }

  public App appOf(Application application) {
    return new App(application, vocabulary);
  }

  @Override
  public int start(Application application) throws Refusal {
    for (String capability : Capabilities.ALL) {
      if (!capabilities.contains(capability) && application.definition.spec().mentions(capability)) {
        String lacking = vocabulary.capabilities().contains(capability) ? "The host lacks" : "This version and set-up of Spring lack";
        throw new Inexpressible(lacking + " the capability " + capability + ".");
      }
    }
    App app = appOf(application);
    try {
      return setup.start(app);
    } catch (Exception | LinkageError thrown) {
      StartupFailure failure = StartupFailure.of(app, thrown);
      if (failure.root() instanceof Inexpressible unsupported) {
        throw unsupported;
      }
      throw refusalIn(failure).orElseThrow(() -> new IllegalStateException(thrown));
    }
  }

  /** Empty if the failure is not Spring's or the JVM's refusal, but a fault of this adapter. */
  private Optional<Refusal> refusalIn(StartupFailure failure) {
    return vocabulary.all(StartupFailure.Reader.class).flatMap(reader -> reader.read(failure).stream()).findFirst()
        .or(() -> raisedBySpring(failure.root()) ? Optional.of(failure.as("invalid-configuration")) : Optional.empty());
  }

  /** Spring may also fail inside a string or a collection that it uses. Reflection fails on this adapter's classes. */
  private static boolean raisedBySpring(Throwable error) {
    return Arrays.stream(error.getStackTrace()).map(StackTraceElement::getClassName)
        .dropWhile(name -> name.matches("java\\.lang\\.String\\w*|(java|jdk\\.internal)\\.util\\..*"))
        .limit(1).anyMatch(name -> name.startsWith("org.springframework."));
  }

  @Override
  public void stop(Application application) {
    setup.stop(application.contextPath());
  }
}
