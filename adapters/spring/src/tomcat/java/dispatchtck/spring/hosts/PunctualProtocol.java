package dispatchtck.spring.hosts;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;

/**
 * Tomcat's usual protocol, which looks for async timeouts more often than once a second. Waiting for that would be a
 * third of a run. Whether a request has timed out, and all that follows, is still up to Tomcat.
 */
public final class PunctualProtocol extends Http11NioProtocol {
  private static final long INTERVAL_MS = 50;

  private final Set<Processor> waiting = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean looking = new AtomicBoolean();

  @Override
  public void addWaitingProcessor(Processor processor) {
    super.addWaitingProcessor(processor);
    waiting.add(processor);
  }

  @Override
  public void removeWaitingProcessor(Processor processor) {
    waiting.remove(processor);
    super.removeWaitingProcessor(processor);
  }

  @Override
  protected void startAsyncTimeout() {
    if (!looking.getAndSet(true)) {
      Runnable look = () -> waiting.forEach(processor -> processor.timeoutAsync(System.currentTimeMillis()));
      getUtilityExecutor().scheduleWithFixedDelay(look, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }
  }
}
