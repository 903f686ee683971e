package dispatchtck.spring;

/** An object of ours that stands for a component of the definition. Public, for the sake of proxies. */
public interface Named {
  String name();
}
