package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;

/** A list of the dispatcher's strategies. Which of them are used, and in what order, is up to Spring. */
public record Strategies(String list, boolean ordered, Factory factory) {
  public interface Factory {
    Object create(App app, Spec spec, int order);
  }
}
