package dispatchtck.helper;

import java.util.Optional;
import java.util.function.Function;

/** An optional field. Unlike its accessor, it tells a field that is left out from one that is false or empty. */
public record Field<O, V>(String capability, Class<O> owner, Function<O, Optional<V>> reader) implements Capability {
  public Optional<V> in(O source) {
    return reader.apply(source);
  }

  public boolean isIn(O source) {
    return in(source).isPresent();
  }
}
