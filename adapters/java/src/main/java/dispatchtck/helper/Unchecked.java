package dispatchtck.helper;

import java.util.concurrent.Callable;

/** For a framework's callbacks that declare no exception. A script's checked error still travels as itself. */
public final class Unchecked {
  private Unchecked() {}

  public static <T> T call(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception thrown) {
      throw raise(thrown);
    }
  }

  /** Never returns. The result is there for the caller to throw, so that the compiler knows it too. */
  public static RuntimeException raise(Throwable thrown) {
    return Unchecked.<RuntimeException>undeclared(thrown);
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> E undeclared(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
