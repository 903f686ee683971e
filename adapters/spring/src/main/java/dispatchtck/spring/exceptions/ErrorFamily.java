package dispatchtck.spring.exceptions;

/** The class from which an error of the definition descends, and how a subclass of it is made. */
record ErrorFamily(Class<?> parent, Factory factory) {
  interface Factory {
    Object create(Class<?> type) throws ReflectiveOperationException;
  }
}
