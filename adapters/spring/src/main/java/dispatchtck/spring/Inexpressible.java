package dispatchtck.spring;

/** The definition asks for something that can't be written in this version of Spring. */
@SuppressWarnings("serial")
final class Inexpressible extends RuntimeException {
  Inexpressible(String message) {
    super(message);
  }
}
