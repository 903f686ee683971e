package example.framework;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;

/** The annotations of the stand-in framework. Delete this package when MyAdapter names the real one. */
public interface Web {
  enum Method { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS }

  @Retention(RUNTIME)
  @interface Controller {}

  @Retention(RUNTIME)
  @interface RequestMapping {
    String value();

    /** With none, it takes any. */
    Method[] method() default {};
  }

  @Retention(RUNTIME)
  @interface PathVariable {
    String value();
  }

  @Retention(RUNTIME)
  @interface RequestParam {
    String value();
  }

  /** The table in MyAdapter has no row for this yet. `npm run next` asks for one. */
  @Retention(RUNTIME)
  @interface RequestHeader {
    String value();
  }

  @Retention(RUNTIME)
  @interface ResponseBody {}
}
