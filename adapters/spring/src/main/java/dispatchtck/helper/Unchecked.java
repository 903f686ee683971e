package dispatchtck.helper;

import java.util.concurrent.Callable;

/** For a framework's callbacks that declare no exception. A script's checked error still travels as itself. */
public final class Unchecked {
  private Unchecked() {}

  public static <T> T call(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception thrown) {
      throw Unchecked.<RuntimeException>undeclared(thrown);
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> E undeclared(Exception thrown) throws E {
    throw (E) thrown;
  }
}
