package dispatchtck.helper;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** One application of the kit's, as every adapter sees it: what to build, and where to record. */
public final class Application {
  public final String id;
  public final Spec definition;
  public final Trace trace = new Trace();

  private final Deque<Runnable> cleanups = new ConcurrentLinkedDeque<>();

  public Application(String id, Spec definition) {
    this.id = id;
    this.definition = definition;
  }

  public String contextPath() {
    return "/" + id;
  }

  /** Cleanups run in reverse order, after the adapter has stopped the application. */
  public void onClose(Runnable cleanup) {
    cleanups.addFirst(cleanup);
  }

  public void close() {
    cleanups.forEach(Runnable::run);
  }
}
