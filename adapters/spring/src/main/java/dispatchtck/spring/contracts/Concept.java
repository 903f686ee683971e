package dispatchtck.spring.contracts;

/**
 * One concept of a definition, with all of its translation into Spring. Every class whose own `implements`
 * names this is found at start-up and asked once, in the order of the classes' full names.
 */
public interface Concept {
  void define(Translation translation);
}
