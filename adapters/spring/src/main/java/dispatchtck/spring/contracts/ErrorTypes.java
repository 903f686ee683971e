package dispatchtck.spring.contracts;

import java.util.List;

/** Goes between the names of errors in a definition or a trace, and Java's exceptions. */
public interface ErrorTypes {
  static ErrorTypes of(App app) {
    return app.vocabulary.all(ErrorTypes.class).findFirst().orElseThrow();
  }

  /** The name of a script's error, or the neutral kind of one of Spring's. */
  String kindOf(App app, Throwable error);

  /** Whether it only carries its cause through the container. */
  boolean isWrapper(Throwable error);

  /** The types that an exception handler declares in order to catch a kind or a named error. */
  List<Class<?>> typesOf(App app, String name);

  Throwable create(App app, String name);
}
