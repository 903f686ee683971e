package dispatchtck.spring.contracts;

/** Whatever alters Spring, Boot or the container asks here first, and has a row in docs/spring-alterations.md. */
public final class Alterations {
  /** False with --unaltered. */
  public static final boolean ON = !Boolean.getBoolean("dispatchtck.unaltered");

  private Alterations() {}
}
