package dispatchtck.helper;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Deque;
import java.util.HexFormat;
import java.util.concurrent.ConcurrentLinkedDeque;

/** One application of the kit's, as every adapter sees it: what to build, and where to record. */
public final class Application {
  public final String id;
  public final Definition definition;
  /** The name, less ".json", of the file in which `export` wrote this definition. */
  public final String digest;
  public final Trace trace = new Trace();

  private final String contextPath;
  private final Deque<Runnable> cleanups = new ConcurrentLinkedDeque<>();

  public Application(String id, String json) {
    this(id, json, true);
  }

  public Application(String id, String json, boolean usesContextPath) {
    this.id = id;
    this.contextPath = usesContextPath ? "/" + id : "";
    this.definition = new Definition(Spec.parse(json));
    this.digest = HexFormat.of().formatHex(
        Unchecked.call(() -> MessageDigest.getInstance("SHA-256")).digest(json.getBytes(StandardCharsets.UTF_8)));
  }

  /** Empty unless the adapter {@linkplain Adapter#usesContextPath uses one}. */
  public String contextPath() {
    return contextPath;
  }

  /** Cleanups run in reverse order, after the adapter has stopped the application. */
  public void onClose(Runnable cleanup) {
    cleanups.addFirst(cleanup);
  }

  public void close() {
    cleanups.forEach(Runnable::run);
  }
}
