package dispatchtck.spring.contracts;

import java.util.Collection;

/** A place in the tree of capability names. */
public final class Capability {
  private final Vocabulary vocabulary;
  private final String name;

  Capability(Vocabulary vocabulary, String name) {
    this.vocabulary = vocabulary;
    this.name = name;
  }

  /** Declares optional fields or choices under this name. */
  public Capability with(String... parts) {
    for (String part : parts) {
      vocabulary.declare(name + "." + part);
    }
    return this;
  }

  /** Declares each value of a choice, best from the keys of the table that translates them. */
  public Capability withChoices(String field, Collection<String> values) {
    values.forEach(value -> with(field + "." + value));
    return this;
  }
}
