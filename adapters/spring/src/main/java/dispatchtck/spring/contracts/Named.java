package dispatchtck.spring.contracts;

/** An object of ours that stands for a component of the definition. */
public interface Named {
  String name();
}
