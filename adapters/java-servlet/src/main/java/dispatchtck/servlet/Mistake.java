package dispatchtck.servlet;

/** Something is wrong with a framework's description. It says nothing of the framework. */
@SuppressWarnings("serial")
final class Mistake extends RuntimeException {
  Mistake(String message) {
    this(message, null);
  }

  Mistake(String message, Throwable cause) {
    super(message, cause);
  }

  /** The line of the user's code that called the helper, such as "MyAdapter.java:12". */
  static String callersLine() {
    return StackWalker.getInstance().walk(frames -> frames
        .filter(frame -> !frame.getClassName().matches("(dispatchtck|java)\\..*"))
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber()).findFirst().orElse("The table"));
  }

  static Mistake inCallersLine(String message) {
    return new Mistake(callersLine() + ": " + message);
  }
}
