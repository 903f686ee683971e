package dispatchtck.helper;

import java.util.List;
import java.util.Optional;

/** A field that holds a script. */
public record Callback(String capability) implements Capability {
  /** The name under which its calls are recorded. */
  public String name() {
    return capability.substring(capability.lastIndexOf('.') + 1);
  }

  public Optional<List<Spec>> in(Spec component) {
    return component.ifPresent(name(), () -> component.specs(name()));
  }
}
