package dispatchtck.servlet;

import java.util.function.Predicate;

/** What an attribute of an annotation may stand for, and the types that it can have then. */
enum Role {
  PATH("a path"),
  METHODS("a method", "String or an enum", type -> type == String.class || type.isEnum()),
  PARAMS("a condition on parameters"),
  HEADERS("a condition on headers"),
  CONSUMES("the media types of a request"),
  PRODUCES("the media types of an answer"),
  NAME("a name"),
  REQUIRED("whether a value is required", "boolean", Boolean.class::equals),
  DEFAULT("a default value"),
  STATUS("a status", "int, or an enum whose constants hold an int",
      type -> type == Integer.class || type.isEnum() && Attribute.numbersOf(type).findAny().isPresent()),
  REASON("a reason"),
  CAUGHT("the errors that are caught", "Class", Class.class::equals);

  final String meaning;
  final String types;
  final Predicate<Class<?>> fits;

  Role(String meaning) {
    this(meaning, "String", String.class::equals);
  }

  Role(String meaning, String types, Predicate<Class<?>> fits) {
    this.meaning = meaning;
    this.types = types;
    this.fits = fits;
  }
}
