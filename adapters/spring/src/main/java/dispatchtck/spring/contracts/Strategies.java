package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition;
import java.util.List;
import java.util.function.Supplier;

/** A list of the dispatcher's strategies. Which of them are used, and in what order, is up to Spring. */
public interface Strategies {
  record Strategy(Definition.Registered spec, Supplier<Object> factory) {}

  interface OrderedFactory<C> {
    Object create(App app, C spec, int order);
  }

  List<Strategy> of(App app);
}
