package dispatchtck.helper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One application's recorded events, work in flight, and signals. */
public final class Trace {
  private final List<Map<String, Object>> events = new ArrayList<>();
  private final Map<String, CompletableFuture<Void>> signals = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private int inFlight;

  synchronized void record(Map<String, Object> event) {
    events.add(event);
  }

  public synchronized void workStarted() {
    inFlight++;
  }

  public synchronized void workEnded() {
    inFlight--;
    notifyAll();
  }

  synchronized Map<String, Object> read(long waitMillis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(waitMillis);
    while (inFlight > 0 && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return Map.of("settled", inFlight == 0, "events", List.copyOf(events));
  }

  void give(String signal) {
    signal(signal).complete(null);
  }

  /** Ignores interruption: a timeout interrupts the task, whose failure would then race with the 503. */
  public void await(String signal) {
    CompletableFuture.anyOf(signal(signal), closed).join();
  }

  void close() {
    closed.complete(null);
  }

  private CompletableFuture<Void> signal(String name) {
    return signals.computeIfAbsent(name, unused -> new CompletableFuture<>());
  }
}
