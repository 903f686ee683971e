package dispatchtck.spring.contracts;

/** A concept's say in the components of another concept's list. The two agree on a type, and know no more. */
public record Refinement<C, T>(Class<C> owner, Class<T> type, Change<C, T> change) {
  public interface Change<C, T> {
    /** Gives the draft, or what is to stand in its place. */
    T apply(App app, C component, T draft);
  }

  /** The list's owner calls this. It reaches the refinements for exactly this type. */
  public static <T> T apply(App app, Object component, Class<T> type, T draft) {
    T refined = draft;
    for (Refinement<?, ?> each : app.vocabulary.all(Refinement.class).toList()) {
      if (each.type == type && each.owner.isInstance(component)) {
        refined = type.cast(each.refine(app, component, refined));
      }
    }
    return refined;
  }

  private T refine(App app, Object component, Object draft) {
    return change.apply(app, owner.cast(component), type.cast(draft));
  }
}
