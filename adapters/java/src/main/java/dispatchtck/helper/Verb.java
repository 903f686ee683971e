package dispatchtck.helper;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One kind of action, with the typed view of its fields. {@link Actions} has them all. */
public record Verb<A>(String name, Function<Spec, A> view) implements Capability {
  /** The action, if it is of this kind. Null stands for no action. */
  public Optional<A> of(Spec action) {
    return is(action) ? Optional.of(view.apply(action)) : Optional.empty();
  }

  public boolean is(Spec action) {
    return action != null && action.is("do", name);
  }

  /** The actions of this kind in all of a definition's scripts. */
  public Stream<A> in(Definition definition) {
    return definition.spec().allObjects().filter(this::is).map(view);
  }

  @Override
  public String capability() {
    return "do." + name;
  }
}
