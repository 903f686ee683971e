package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;

/** A concept's say in the components of another concept's list. The two agree on a type, and know no more. */
public record Refinement<T>(String list, Class<T> type, Change<T> change) {
  public interface Change<T> {
    /** Gives the draft, or what is to stand in its place. */
    T apply(App app, Spec component, T draft);
  }

  /** The list's owner calls this. It reaches the refinements for exactly this type. */
  public static <T> T apply(App app, String list, Spec component, Class<T> type, T draft) {
    T refined = draft;
    for (Refinement<?> each : app.vocabulary.all(Refinement.class).toList()) {
      if (each.type == type && each.list.equals(list)) {
        refined = type.cast(each.refine(app, component, refined));
      }
    }
    return refined;
  }

  private T refine(App app, Spec component, Object draft) {
    return change.apply(app, component, type.cast(draft));
  }
}
