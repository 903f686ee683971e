package dispatchtck.helper;

import java.util.Optional;
import java.util.function.Function;

/** One kind of action, with the typed view of its fields. {@link Actions} has them all. */
public record Verb<A>(String name, Function<Spec, A> view) {
  /** The action, if it is of this kind. */
  public Optional<A> of(Spec action) {
    return action.is("do", name) ? Optional.of(view.apply(action)) : Optional.empty();
  }
}
