package dispatchtck.spring.exceptions;

/** The class from which an error of the definition descends, and how a subclass of it is made. */
record ErrorFamily(Class<?> parent, Factory factory) {
  interface Factory {
    /** The cause may be null. Some of Spring's exceptions take one only in their constructor. */
    Object create(Class<?> type, Throwable cause) throws ReflectiveOperationException;
  }

  /** A family whose constructor takes this one argument. */
  static ErrorFamily taking(Class<?> parent, Object argument) {
    return new ErrorFamily(parent, (type, cause) -> {
      Throwable error = (Throwable) type.getConstructor(argument.getClass()).newInstance(argument);
      return cause == null ? error : error.initCause(cause);
    });
  }
}
