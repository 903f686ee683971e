package dispatchtck.helper;

/** A part of the protocol that an adapter may declare: an optional field, a choice, an action or an observation. */
public interface Capability {
  String capability();

  /** For the constants of an interface in {@link Definition}, whose names depend on the list that has them. */
  default Capability under(Capability parent) {
    return () -> parent.capability() + "." + capability();
  }
}
