package dispatchtck.spring.boot;

import dispatchtck.spring.setups.LibraryProcess;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.loader.WebappClassLoaderBase;

/** Starts each line of output with the id of the application that wrote it, whichever library and pattern a team logs with. */
final class LabelledOutput extends OutputStream {
  private static final ThreadLocal<String> STARTING_OR_STOPPING = new ThreadLocal<>();

  private final PrintStream target;
  private final ThreadLocal<ByteArrayOutputStream> unfinished = ThreadLocal.withInitial(ByteArrayOutputStream::new);

  private LabelledOutput(PrintStream target) {
    this.target = target;
  }

  /** Both go to one stream, so that the kit gets their lines whole and in order. */
  static void install() {
    PrintStream labelled = new PrintStream(new LabelledOutput(System.out), false, StandardCharsets.UTF_8);
    System.setOut(labelled);
    System.setErr(labelled);
  }

  /** What this thread writes from now on is that application's. */
  static void begin(String contextPath) {
    STARTING_OR_STOPPING.set(contextPath.substring(1));
  }

  static void end() {
    STARTING_OR_STOPPING.remove();
  }

  /** Tomcat gives a request's thread the application's class loader, and the threads that it starts inherit that. */
  private static String label() {
    String id = STARTING_OR_STOPPING.get();
    if (id == null && Thread.currentThread().getContextClassLoader() instanceof WebappClassLoaderBase loader) {
      id = loader.getContextName().replace("/", "");
    }
    return id != null && id.startsWith("app-") ? "[" + LibraryProcess.idSeenFromOutside(id) + "] " : "";
  }

  @Override
  public void write(int unit) {
    write(new byte[] {(byte) unit}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    ByteArrayOutputStream line = unfinished.get();
    int start = offset;
    for (int index = offset; index < offset + length; index++) {
      if (bytes[index] == '\n') {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(label().getBytes(StandardCharsets.UTF_8));
        whole.writeBytes(line.toByteArray());
        whole.write(bytes, start, index + 1 - start);
        target.writeBytes(whole.toByteArray());
        line.reset();
        start = index + 1;
      }
    }
    line.write(bytes, start, offset + length - start);
    target.flush();
  }
}
