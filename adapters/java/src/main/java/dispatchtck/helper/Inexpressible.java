package dispatchtck.helper;

/** The definition asks for something that can't be written in this version of the framework. */
@SuppressWarnings("serial")
public final class Inexpressible extends RuntimeException {
  public Inexpressible(String message) {
    super(message);
  }
}
