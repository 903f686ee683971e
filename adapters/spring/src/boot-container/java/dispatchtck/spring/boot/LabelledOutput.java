package dispatchtck.spring.boot;

import dispatchtck.spring.setups.LibraryProcess;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Starts each line of output with the id of the application that wrote it, whichever library and pattern a team logs with. */
final class LabelledOutput extends OutputStream {
  private static final ThreadLocal<String> BEGUN = new ThreadLocal<>();

  private final PrintStream target;
  private final Supplier<String> otherwise;
  private final ThreadLocal<ByteArrayOutputStream> unfinished = ThreadLocal.withInitial(ByteArrayOutputStream::new);

  private LabelledOutput(PrintStream target, Supplier<String> otherwise) {
    this.target = target;
    this.otherwise = otherwise;
  }

  /**
   * Both go to one stream, so that the kit gets their lines whole and in order. {@code otherwise} gives the id, or null,
   * on a thread that has not called {@link #begin}.
   */
  static void install(Supplier<String> otherwise) {
    PrintStream labelled = new PrintStream(new LabelledOutput(System.out, otherwise), false, StandardCharsets.UTF_8);
    System.setOut(labelled);
    System.setErr(labelled);
  }

  /** What this thread writes from now on is that application's. */
  static void begin(String id) {
    BEGUN.set(id);
  }

  static void end() {
    BEGUN.remove();
  }

  private String label() {
    String id = BEGUN.get() == null ? otherwise.get() : BEGUN.get();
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
