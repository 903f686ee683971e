package dispatchtck.spring.boot;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Catches the SpringApplication that a host makes, just before it runs. Boot constructs this listener, which
 * spring.factories names, for every run on every thread.
 */
public final class HostedRun implements SpringApplicationRunListener {
  /** How long after a host's start has returned another thread may still begin the run. */
  private static final int PATIENCE_SECONDS = 5;
  private static final AtomicReference<Expected> NEXT = new AtomicReference<>();

  /** The run of one application, which a host is about to be asked for. */
  static final class Expected {
    private final Consumer<SpringApplication> adopt;
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private final CompletableFuture<Optional<Throwable>> ended = new CompletableFuture<>();

    Expected(Consumer<SpringApplication> adopt) {
      this.adopt = adopt;
    }

    /** Gives what the host's start gave, once Boot has started. Boot's failure counts even if the host kept it to itself. */
    <T> T during(Callable<T> start) throws Exception {
      NEXT.set(this);
      try {
        T started = start.call();
        if (!begun.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).get()) {
          throw new IllegalStateException("The host's method start ran no SpringApplication with the class that it was given.");
        }
        Optional<Throwable> failure = ended.get();
        if (failure.isPresent()) {
          throw new IllegalStateException("Boot failed to start.", failure.get());
        }
        return started;
      } finally {
        NEXT.set(null);
      }
    }
  }

  /** Null if this run is none of the kit's. */
  private final Expected expected;

  public HostedRun(SpringApplication application, String[] arguments) {
    expected = application.getAllSources().contains(ServletApplications.MAIN) ? NEXT.getAndSet(null) : null;
    if (expected != null) {
      expected.begun.complete(true);
      try {
        expected.adopt.accept(application);
      } catch (RuntimeException failure) {
        failed(null, failure);
        throw failure;
      }
    }
  }

  @Override
  public void ready(ConfigurableApplicationContext context, Duration taken) {
    if (expected != null) {
      expected.ended.complete(Optional.empty());
    }
  }

  @Override
  public void failed(ConfigurableApplicationContext context, Throwable failure) {
    if (expected != null) {
      expected.ended.complete(Optional.of(failure));
    }
  }
}
